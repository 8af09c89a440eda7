package org.panlens.internal.voice;

import java.nio.FloatBuffer;
import org.panlens.internal.network.Network;
import org.panlens.internal.stft.Frame;
import org.panlens.param.Latency;

/**
 * The features and the network for one sequence of frames, each a quarter of its size after the
 * last.
 */
final class VoiceNetwork {
  private final VoiceFeatures features;
  private final Network network = new Network(VoiceNetwork.class, "voice.onnx", 0);
  private final FloatBuffer featuresTensor = network.tensor("features");
  private final FloatBuffer sidePresence = network.tensor("side_presence");

  /** Term by term, band by band, as {@link VoiceFilter} takes them. */
  final FloatBuffer filters = network.tensor("filters");

  VoiceNetwork(VoiceBands bands, Latency latency) {
    features = new VoiceFeatures(bands);
    network.tensor("latency").put(latency.ordinal(), 1);
  }

  void reset() {
    features.reset();
    network.reset();
  }

  /** Works out a frame's filters, or returns false if it is silent. */
  boolean listen(Frame frame) {
    if (!features.listen(frame)) {
      return false;
    }
    featuresTensor.put(0, features.values());
    sidePresence.put(0, features.sidePresence);
    network.run();
    return true;
  }
}

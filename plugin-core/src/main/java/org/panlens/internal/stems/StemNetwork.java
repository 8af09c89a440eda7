package org.panlens.internal.stems;

import java.nio.FloatBuffer;
import java.util.Locale;
import org.panlens.internal.network.Network;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;

/**
 * The features and the network for one sequence of frames, each a quarter of its size after the
 * last. {@code training/stems/export.py} writes the files.
 */
final class StemNetwork {
  /** By stem, term and band. */
  final FloatBuffer filters;

  /** The real parts by stem, tap and bin, and then the imaginary ones. */
  final FloatBuffer tapWeights;

  private final BandFeatures features;
  private final Network network;
  private final FloatBuffer featuresTensor;
  private final FloatBuffer sidePresence;
  private final FloatBuffer tapsTensor;

  StemNetwork(FrameFormat format, StemBands bands) {
    features = new BandFeatures(bands);
    String file = format.latency().name().toLowerCase(Locale.ROOT).concat(".onnx");
    network = new Network(StemNetwork.class, file, 0);
    featuresTensor = network.tensor("features");
    sidePresence = network.tensor("side_presence");
    tapsTensor = network.tensor("taps");
    filters = network.tensor("filters");
    tapWeights = network.tensor("tap_weights");
    for (int bin = 0; bin < lowBins(); bin++) {
      network.tensor("band_of_bin").put(bin, bands.bandOf(bin * format.hertzPerBin()));
    }
  }

  /** How many of the lowest bins have taps. */
  int lowBins() {
    return tapsTensor.capacity() / 2 / LowTaps.COUNT;
  }

  void reset() {
    features.reset();
    network.reset();
  }

  /** Works out a frame's filters, or returns false if its bands are empty. */
  boolean run(Frame frame, LowTaps taps) {
    if (!features.listen(frame)) {
      return false;
    }
    featuresTensor.put(0, features.values());
    sidePresence.put(0, features.sidePresence);
    tapsTensor.put(0, taps.re).put(taps.re.length, taps.im);
    network.run();
    return true;
  }
}

package org.panlens.internal.voice;

import static org.panlens.internal.math.Functions.sqrt;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;

/**
 * Splits each frame of a mix into its voice and its backing, which add up to it. Once built, it
 * allocates nothing.
 *
 * <p>The network is trained on frames that lie a quarter of their size apart. Those of {@code live}
 * lie four times closer, so there four interleaved sequences of frames each have their own
 * recurrent state.
 */
public final class VoiceCue {
  private final Frame mix;
  private final Frame voice;
  private final Frame backing;
  private final VoiceNetwork[] networks;
  private final VoiceFilter filter;
  private final float[] share;
  private long lastHeard = Long.MIN_VALUE;
  private int next;

  /**
   * Splits whatever this frame holds at the time.
   *
   * @throws org.panlens.PanlensException if the network cannot load
   */
  public VoiceCue(Frame mix) {
    this.mix = mix;
    voice = mix.layer();
    backing = mix.layer();
    FrameFormat format = mix.format();
    VoiceBands bands = new VoiceBands(format);
    networks = new VoiceNetwork[format.size() / 4 / format.hop()];
    for (int i = 0; i < networks.length; i++) {
      networks[i] = new VoiceNetwork(bands, format.latency());
    }
    filter = new VoiceFilter(format, bands);
    share = new float[format.bins()];
  }

  /**
   * Splits the frame just analysed. It starts afresh after a frame that it has not heard, and after
   * silence, so that the length of a host's silent pre-roll is no matter.
   */
  public void listen() {
    if (mix.serial() != lastHeard + 1) {
      reset();
    }
    if (networks[next].listen(mix)) {
      filter.apply(networks[next].filters, mix.mix(), voice.mix());
      next = (next + 1) % networks.length;
      lastHeard = mix.serial();
    } else {
      voice.mix().clear();
    }
    backing.mix().setDifference(mix.mix(), voice.mix());
    voice.follow(mix);
    backing.follow(mix);
  }

  /** All the singing and speech, with its reverb. */
  public Frame voice() {
    return voice;
  }

  public Frame backing() {
    return backing;
  }

  /** Works out how much of each bin's amplitude is voice, from 0 to 1. */
  public float[] share() {
    float[] voiceLeft = voice.leftPower();
    float[] voiceRight = voice.rightPower();
    Vectors.add(backing.leftPower(), backing.rightPower(), share);
    for (int k = 0; k < share.length; k++) {
      float amplitude = sqrt(voiceLeft[k] + voiceRight[k]);
      share[k] = amplitude / (amplitude + sqrt(share[k]) + Float.MIN_NORMAL);
    }
    return share;
  }

  private void reset() {
    next = 0;
    for (VoiceNetwork network : networks) {
      network.reset();
    }
  }
}

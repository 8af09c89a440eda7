package org.panlens.internal.voice;

import static org.panlens.internal.math.Functions.sqrt;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;

/**
 * Splits each frame of a mix into its voice and its backing, which add up to it. Once built, it
 * allocates nothing.
 *
 * <p>The network learns on frames that lie a quarter of their size apart. Those of {@code live} lie
 * closer, so there several memories take the frames in turn.
 */
public final class VoiceCue {
  private final Frame mix;
  private final Frame voice;
  private final Frame backing;
  private final VoiceFeatures[] features;
  private final VoiceNetwork[] networks;
  private final VoiceFilter filter;
  private final float[][] outputs = new float[VoiceNetwork.OUTPUTS][VoiceBands.COUNT];
  private final float[] share;
  private long lastHeard = Long.MIN_VALUE;
  private int turn;

  /** Splits whatever this frame holds at the time. */
  public VoiceCue(Frame mix) {
    this.mix = mix;
    voice = mix.layer();
    backing = mix.layer();
    FrameFormat format = mix.format();
    VoiceBands bands = new VoiceBands(format);
    features = new VoiceFeatures[format.size() / 4 / format.hop()];
    networks = new VoiceNetwork[features.length];
    for (int memory = 0; memory < features.length; memory++) {
      features[memory] = new VoiceFeatures(bands);
      networks[memory] = new VoiceNetwork(VoiceWeights.bundled(), format.latency());
    }
    filter = new VoiceFilter(format, bands);
    share = new float[format.bins()];
  }

  /**
   * Splits the frame just analysed. It starts afresh after a frame that it has not heard, and after
   * silence, so that the length of a host's silent pre-roll is no matter.
   */
  public void listen() {
    forgetAfterGap();
    if (encode()) {
      networks[turn].decode(outputs);
      filter.apply(outputs, features[turn].sidePresence, mix.mix(), voice.mix());
      advance();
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

  /** Returns false for a silent frame. */
  private boolean encode() {
    boolean heard = features[turn].listen(mix);
    if (heard) {
      networks[turn].encode(features[turn].values());
    }
    return heard;
  }

  private void advance() {
    turn = (turn + 1) % networks.length;
    lastHeard = mix.serial();
  }

  private void forgetAfterGap() {
    if (mix.serial() == lastHeard + 1) {
      return;
    }
    turn = 0;
    for (int memory = 0; memory < networks.length; memory++) {
      features[memory].reset();
      networks[memory].reset();
    }
  }
}

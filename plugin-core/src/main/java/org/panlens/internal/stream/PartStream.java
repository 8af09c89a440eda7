package org.panlens.internal.stream;

import java.util.Arrays;
import org.panlens.internal.align.Aligner;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;

/** Puts one part's frames together for an output of its own. While none come, it does no work. */
final class PartStream {
  private final int hop;
  private final float[][] sums;
  private final float[][] output;

  /** For how many more hops the buffers hold anything but zeros. */
  private int ringing;

  PartStream(FrameFormat format) {
    hop = format.hop();
    sums = new float[2][format.synthesisSize()];
    output = new float[2][hop];
  }

  void clear() {
    for (int channel = 0; channel < 2; channel++) {
      Arrays.fill(sums[channel], 0);
      Arrays.fill(output[channel], 0);
    }
    ringing = 0;
  }

  void add(Spectrum part, Aligner aligner, boolean kept) {
    aligner.synthesise(part, kept, sums[0], sums[1]);
    ringing = sums[0].length / hop + 1;
  }

  void finishHop() {
    if (ringing == 0) {
      return;
    }
    ringing--;
    for (int channel = 0; channel < 2; channel++) {
      float[] sum = sums[channel];
      System.arraycopy(sum, 0, output[channel], 0, hop);
      Channel.advance(sum, hop);
      Arrays.fill(sum, sum.length - hop, sum.length, 0);
    }
  }

  void read(float[][] stereo, int offset, int filled, int count) {
    for (int channel = 0; channel < 2; channel++) {
      System.arraycopy(output[channel], filled, stereo[channel], offset, count);
    }
  }
}

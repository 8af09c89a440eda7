package org.panlens.internal.stems;

import java.util.Arrays;

/**
 * What the mid of each of the lowest bins is corrected from: itself, its four neighbours, its last
 * two frames, and the side. Kick, bass and voice overlap there, and one gain a bin cannot part
 * them. {@code low_taps} in {@code training/stems/separation.py} is the twin.
 */
final class LowTaps {
  static final int COUNT = 8;

  private static final int[] NEIGHBOURS = {0, -1, 1, -2, 2};
  private static final int[] RIGHT_ANGLE_COS = {1, 0, -1, 0};
  private static final int[] RIGHT_ANGLE_SIN = {0, 1, 0, -1};

  // By tap and bin.
  final float[] re;
  final float[] im;

  private final int bins;
  private final int hopsAQuarter;

  // The mid of the last half a frame's hops, as ring buffers.
  private final float[][] pastRe;
  private final float[][] pastIm;
  private int oldest;

  /** The past frames are those a quarter and a half of a frame's size before. */
  LowTaps(int bins, int hopsAQuarter) {
    this.bins = bins;
    this.hopsAQuarter = hopsAQuarter;
    re = new float[COUNT * bins];
    im = new float[COUNT * bins];
    pastRe = new float[2 * hopsAQuarter][bins];
    pastIm = new float[2 * hopsAQuarter][bins];
  }

  void reset() {
    for (int past = 0; past < pastRe.length; past++) {
      Arrays.fill(pastRe[past], 0);
      Arrays.fill(pastIm[past], 0);
    }
  }

  /** Takes in the next frame. */
  void add(MidSide frame) {
    int tap = 0;
    for (int offset : NEIGHBOURS) {
      copy(frame.midRe, frame.midIm, offset, tap++);
    }
    turn((oldest + hopsAQuarter) % pastRe.length, 1, tap++);
    turn(oldest, 2, tap++);
    copy(frame.sideRe, frame.sideIm, 0, tap);
    System.arraycopy(frame.midRe, 0, pastRe[oldest], 0, bins);
    System.arraycopy(frame.midIm, 0, pastIm[oldest], 0, bins);
    oldest = (oldest + 1) % pastRe.length;
  }

  /** Adds each bin's taps, times their complex weights, to its mid. */
  void addWeighted(float[] weightsRe, float[] weightsIm, MidSide sum) {
    for (int at = 0; at < re.length; ) {
      for (int bin = 0; bin < bins; bin++, at++) {
        sum.midRe[bin] += weightsRe[at] * re[at] - weightsIm[at] * im[at];
        sum.midIm[bin] += weightsRe[at] * im[at] + weightsIm[at] * re[at];
      }
    }
  }

  /** What would lie under the lowest bin stays zero. */
  private void copy(float[] fromRe, float[] fromIm, int offset, int tap) {
    int first = Math.max(0, -offset);
    System.arraycopy(fromRe, first + offset, re, tap * bins + first, bins - first);
    System.arraycopy(fromIm, first + offset, im, tap * bins + first, bins - first);
  }

  /** Over a quarter of a frame, a sine at the centre of bin k turns by k right angles. */
  private void turn(int past, int quarters, int tap) {
    for (int bin = 0; bin < bins; bin++) {
      int cos = RIGHT_ANGLE_COS[bin * quarters % 4];
      int sin = RIGHT_ANGLE_SIN[bin * quarters % 4];
      re[tap * bins + bin] = pastRe[past][bin] * cos - pastIm[past][bin] * sin;
      im[tap * bins + bin] = pastRe[past][bin] * sin + pastIm[past][bin] * cos;
    }
  }
}

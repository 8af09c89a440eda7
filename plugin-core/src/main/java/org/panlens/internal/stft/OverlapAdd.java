package org.panlens.internal.stft;

import java.util.Arrays;

/** Stereo output that frames are added to. Its first hop is complete once the newest is in. */
public final class OverlapAdd {
  public final float[] left;
  public final float[] right;
  private final int hop;

  /** For frames that overlap by half. */
  public OverlapAdd(int hop) {
    this(2 * hop, hop);
  }

  public OverlapAdd(int size, int hop) {
    this.hop = hop;
    left = new float[size];
    right = new float[size];
  }

  public void clear() {
    Arrays.fill(left, 0);
    Arrays.fill(right, 0);
  }

  /** Drops the first hop, and makes room for the next frame. */
  public void advance() {
    advance(left, hop);
    advance(right, hop);
  }

  /** The same for one channel. */
  public static void advance(float[] sum, int hop) {
    System.arraycopy(sum, hop, sum, 0, sum.length - hop);
    Arrays.fill(sum, sum.length - hop, sum.length, 0);
  }
}

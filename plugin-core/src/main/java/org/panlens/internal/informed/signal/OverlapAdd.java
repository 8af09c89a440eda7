package org.panlens.internal.informed.signal;

import java.util.Arrays;

/** Two hops of stereo output that frames are added to. */
public final class OverlapAdd {
  public final float[] left;
  public final float[] right;

  public OverlapAdd(int hop) {
    left = new float[2 * hop];
    right = new float[2 * hop];
  }

  /** Drops the older hop, which the last frame completed. */
  public void advance() {
    advance(left);
    advance(right);
  }

  /** The same for one channel. */
  public static void advance(float[] sum) {
    int hop = sum.length / 2;
    System.arraycopy(sum, hop, sum, 0, hop);
    Arrays.fill(sum, hop, sum.length, 0);
  }
}

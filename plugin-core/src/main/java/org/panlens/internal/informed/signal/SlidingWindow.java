package org.panlens.internal.informed.signal;

import java.util.Arrays;

/** The last two hops of a stereo stream, with silence before its start and after its end. */
public final class SlidingWindow {
  public final float[] left;
  public final float[] right;

  private final int hop;
  private final float[] freshLeft;
  private final float[] freshRight;
  private int older;
  private int newer;

  public SlidingWindow(int hop) {
    this.hop = hop;
    left = new float[2 * hop];
    right = new float[2 * hop];
    freshLeft = new float[hop];
    freshRight = new float[hop];
  }

  /**
   * Moves on by a hop.
   *
   * @return false once the window has left the stream behind
   */
  public boolean advance(StereoSource source) {
    push(freshLeft, freshRight, source.read(freshLeft, freshRight, hop));
    return older + newer > 0;
  }

  /** Moves on by a hop that starts with these samples. */
  public void push(float[] newLeft, float[] newRight, int count) {
    slide(newLeft, count, left);
    slide(newRight, count, right);
    older = newer;
    newer = count;
  }

  /** How many samples of the older hop are the stream's. */
  public int older() {
    return older;
  }

  /** Whether every sample is the stream's. */
  public boolean isFull() {
    return older + newer == 2 * hop;
  }

  private void slide(float[] fresh, int count, float[] window) {
    System.arraycopy(window, hop, window, 0, hop);
    System.arraycopy(fresh, 0, window, hop, count);
    Arrays.fill(window, hop + count, 2 * hop, 0);
  }
}

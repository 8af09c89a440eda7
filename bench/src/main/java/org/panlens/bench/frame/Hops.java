package org.panlens.bench.frame;

import java.util.Random;

/** Endless partly correlated noise, a hop at a time. Every bin is busy, so nothing is skipped. */
public final class Hops {
  /** {@code Processor.process}, of any build. */
  public interface Effect {
    void process(float[] left, float[] right, float[] toLeft, float[] toRight, int at, int count);
  }

  static final int RATE = 48_000;
  private static final int LENGTH = 1 << 15;

  final float[] left = new float[LENGTH];
  final float[] right = new float[LENGTH];
  private final float[] outLeft = new float[LENGTH];
  private final float[] outRight = new float[LENGTH];
  private final int hop;
  private int at;

  Hops(int hop) {
    this.hop = hop;
    Random random = new Random(1);
    for (int n = 0; n < LENGTH; n++) {
      double centre = random.nextGaussian();
      left[n] = (float) (0.1 * (centre + random.nextGaussian()));
      right[n] = (float) (0.1 * (centre + random.nextGaussian()));
    }
  }

  float next(Effect processor) {
    at = (at + hop) % LENGTH;
    processor.process(left, right, outLeft, outRight, at, hop);
    return outLeft[at];
  }
}

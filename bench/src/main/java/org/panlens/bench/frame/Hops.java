package org.panlens.bench.frame;

import java.util.Random;
import org.panlens.Processor;

/** Endless partly correlated noise, a hop at a time. Every bin is busy, so nothing is skipped. */
final class Hops {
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

  float next(Processor processor) {
    at = (at + hop) % LENGTH;
    processor.process(left, right, outLeft, outRight, at, hop);
    return outLeft[at];
  }
}

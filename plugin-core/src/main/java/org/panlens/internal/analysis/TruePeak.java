package org.panlens.internal.analysis;

import java.util.stream.IntStream;

/**
 * The peak of one channel between its samples too, by oversampling four times as in ITU-R BS.1770.
 */
final class TruePeak {
  private static final int TAPS = 16;

  /**
   * Hann-windowed sincs for a quarter, a half and three quarters of the way between two samples.
   */
  private static final double[][] PHASES =
      IntStream.rangeClosed(1, 3)
          .mapToObj(
              quarters ->
                  IntStream.range(0, TAPS)
                      .mapToDouble(tap -> Math.PI * (tap + 1 - TAPS / 2.0 - quarters / 4.0))
                      .map(x -> Math.sin(x) / x * Math.pow(Math.cos(x / TAPS), 2))
                      .toArray())
          .toArray(double[][]::new);

  /** The last samples, twice over, so that they can always be read in one run. */
  private final double[] ring = new double[2 * TAPS];

  private int oldest;

  /** The size of this sample, or of the wave a few samples back if that is larger. */
  double next(double sample) {
    ring[oldest] = sample;
    ring[oldest + TAPS] = sample;
    oldest = (oldest + 1) % TAPS;
    double peak = Math.abs(sample);
    for (double[] phase : PHASES) {
      double sum = 0;
      for (int tap = 0; tap < TAPS; tap++) {
        sum += phase[tap] * ring[oldest + tap];
      }
      peak = Math.max(peak, Math.abs(sum));
    }
    return peak;
  }
}

package org.panlens.cli.loudness;

/**
 * Finds one channel's peaks between its samples, for a limiter.
 *
 * <p>True-peak meters interpolate with filters of different lengths, and so disagree on bright
 * sound. The highest reading of a short, a middling and a long filter keeps the peak under the
 * ceiling on any of them. The longer two run only where the short one finds a peak that may matter.
 */
final class PeakDetector {
  private static final int HISTORY = 128;

  /** By how many samples a reading is late. */
  static final int DELAY = HISTORY / 2;

  private static final double[][] SHORT = interpolators(16, 4);
  private static final double[][] MIDDLING = interpolators(32, 8);
  private static final double[][] LONG = interpolators(HISTORY, 8);

  /** The short filter reads at least this share of what the others do. */
  private static final double NEAR = 0.7;

  /** A ring buffer, written twice over so that it can always be read in one run. */
  private final double[] history = new double[2 * HISTORY];

  private int oldest;

  /**
   * The size of the wave from the sample {@link #DELAY} back up to the one after it.
   *
   * @param threshold under which a rough reading will do
   */
  double next(float sample, double threshold) {
    history[oldest] = sample;
    history[oldest + HISTORY] = sample;
    oldest = (oldest + 1) % HISTORY;
    double peak = Math.max(Math.abs(history[oldest + DELAY - 1]), largest(SHORT));
    return peak < NEAR * threshold
        ? peak
        : Math.max(peak, Math.max(largest(MIDDLING), largest(LONG)));
  }

  private double largest(double[][] filters) {
    double largest = 0;
    for (double[] filter : filters) {
      int first = oldest + DELAY - filter.length / 2;
      double sum = 0;
      for (int tap = 0; tap < filter.length; tap++) {
        sum += filter[tap] * history[first + tap];
      }
      largest = Math.max(largest, Math.abs(sum));
    }
    return largest;
  }

  /** A Hann-windowed sinc for each point that oversampling puts between two samples. */
  private static double[][] interpolators(int taps, int oversampling) {
    double[][] filters = new double[oversampling - 1][taps];
    for (int point = 1; point < oversampling; point++) {
      for (int tap = 0; tap < taps; tap++) {
        double x = Math.PI * (tap + 1 - taps / 2.0 - (double) point / oversampling);
        filters[point - 1][tap] = Math.sin(x) / x * Math.pow(Math.cos(x / taps), 2);
      }
    }
    return filters;
  }
}

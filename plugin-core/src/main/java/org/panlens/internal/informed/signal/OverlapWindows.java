package org.panlens.internal.informed.signal;

import java.util.Arrays;

/** Windows whose squares add up to one when they overlap by half. */
public final class OverlapWindows {
  private OverlapWindows() {}

  public static double[] sine(int size) {
    double[] window = new double[size];
    Arrays.setAll(window, n -> StrictMath.sin(Math.PI * (n + 0.5) / size));
    return window;
  }

  /** Kaiser-Bessel derived, with α = 4. */
  public static double[] kaiserBesselDerived(int size) {
    int half = size / 2;
    double[] sums = new double[half + 1];
    Arrays.setAll(sums, n -> kaiser(2.0 * n / half - 1, 4 * Math.PI));
    for (int n = 1; n <= half; n++) {
      sums[n] += sums[n - 1];
    }
    double[] window = new double[size];
    Arrays.setAll(window, n -> Math.sqrt(sums[Math.min(n, size - 1 - n)] / sums[half]));
    return window;
  }

  /** Kaiser's window for x from -1 to 1, not normalised. */
  static double kaiser(double x, double beta) {
    double quarterSquare = beta * beta * (1 - x * x) / 4;
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-12 * sum; k++) {
      term *= quarterSquare / ((double) k * k);
      sum += term;
    }
    return sum;
  }
}

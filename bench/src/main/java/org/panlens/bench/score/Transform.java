package org.panlens.bench.score;

import org.jtransforms.fft.DoubleFFT_1D;

/** Convolution and correlation of whole songs, through one long transform. */
final class Transform {
  private final int size;
  private final DoubleFFT_1D fft;

  /** Nothing wraps round as long as the results are no longer than this. */
  Transform(int length) {
    size = 2 * Integer.highestOneBit(length);
    fft = new DoubleFFT_1D(size);
  }

  double[] spectrum(float[] signal) {
    double[] packed = new double[size];
    for (int n = 0; n < signal.length; n++) {
      packed[n] = signal[n];
    }
    fft.realForward(packed);
    return packed;
  }

  double[] convolution(double[] a, double[] b) {
    return product(a, b, 1);
  }

  /** At each lag, the sum of a[n] b[n + lag]. Negative lags count back from the end. */
  double[] correlation(double[] a, double[] b) {
    return product(a, b, -1);
  }

  private double[] product(double[] a, double[] b, int sign) {
    double[] packed = new double[size];
    packed[0] = a[0] * b[0];
    packed[1] = a[1] * b[1];
    for (int k = 2; k < size; k += 2) {
      packed[k] = a[k] * b[k] - sign * a[k + 1] * b[k + 1];
      packed[k + 1] = a[k] * b[k + 1] + sign * a[k + 1] * b[k];
    }
    fft.realInverse(packed, true);
    return packed;
  }
}

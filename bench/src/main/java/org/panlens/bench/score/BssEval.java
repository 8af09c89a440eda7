package org.panlens.bench.score;

import java.util.Arrays;
import java.util.List;

/**
 * The measures of Vincent, Gribonval and Fevotte (2006), for mono sources. They forgive any filter
 * of 512 taps: an estimate is projected on the delayed copies of its source, and of all sources.
 */
final class BssEval {
  private static final int TAPS = 512;

  /** Distortion, interference and artefacts, each as a ratio in decibels. */
  record Ratios(double sdr, double sir, double sar) {}

  private final Transform transform;
  private final List<double[]> spectra;

  /** The Cholesky factors of the copies' inner products: of each source's own, and of all. */
  private final double[][][] ownFactors;

  private final double[][] factor;

  BssEval(List<float[]> sources) {
    transform = new Transform(sources.get(0).length + TAPS);
    spectra = sources.stream().map(transform::spectrum).toList();
    factor = new double[sources.size() * TAPS][];
    Arrays.setAll(factor, row -> new double[row + 1]);
    ownFactors = new double[sources.size()][TAPS][];
    for (int a = 0; a < sources.size(); a++) {
      for (int b = 0; b <= a; b++) {
        double[] lags = transform.correlation(spectra.get(a), spectra.get(b));
        for (int i = 0; i < TAPS; i++) {
          for (int j = 0; j < (a == b ? i + 1 : TAPS); j++) {
            factor[a * TAPS + i][b * TAPS + j] = lags[Math.floorMod(i - j, lags.length)];
          }
        }
      }
      for (int i = 0; i < TAPS; i++) {
        double[] row = factor[a * TAPS + i];
        // Sources with nothing at some frequency would make the matrix singular.
        row[row.length - 1] *= 1 + 1e-12;
        ownFactors[a][i] = Arrays.copyOfRange(row, a * TAPS, row.length);
      }
      factorise(ownFactors[a]);
    }
    factorise(factor);
  }

  Ratios of(int source, float[] estimate) {
    double[] spectrum = transform.spectrum(estimate);
    double[] products = new double[factor.length];
    for (int other = 0; other < spectra.size(); other++) {
      double[] lags = transform.correlation(spectra.get(other), spectrum);
      System.arraycopy(lags, 0, products, other * TAPS, TAPS);
    }
    double[] own = Arrays.copyOfRange(products, source * TAPS, (source + 1) * TAPS);
    double target = projectedEnergy(ownFactors[source], own);
    double explained = projectedEnergy(factor, products);
    double energy = 0;
    for (double sample : estimate) {
      energy += sample * sample;
    }
    return new Ratios(
        decibels(target, energy - target),
        decibels(target, explained - target),
        decibels(explained, energy - explained));
  }

  private static double projectedEnergy(double[][] factor, double[] products) {
    substitute(factor, products, products.length);
    return dot(products, products, products.length);
  }

  private static void factorise(double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      substitute(rows, row, i);
      row[i] = Math.sqrt(Math.max(row[i] - dot(row, row, i), 1e-12 * row[i] + 1e-30));
    }
  }

  private static void substitute(double[][] factor, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = (values[i] - dot(factor[i], values, i)) / factor[i][i];
    }
  }

  private static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double decibels(double wanted, double unwanted) {
    return 10 * Math.log10((wanted + 1e-20) / (Math.max(0, unwanted) + 1e-20));
  }
}

package org.panlens.internal.informed.mark;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How much noise a channel of music hides, after Johnston's model for transform coders: energy in
 * critical bands, spread to their neighbours, less an offset that grows with the frame's tonality,
 * and never under the threshold of hearing when a full-scale sine plays at 96 dB SPL.
 */
public final class MaskingThreshold {
  private static final double FULL_SCALE_SPL = 96;
  private static final double FLOOR = 1e-14;

  private final int lines;
  private final int[] edges;
  private final double[] barks;
  private final double[][] spreading;
  private final double[] inQuiet;
  private final double[] energies;

  /** For an orthonormal MDCT of so many lines. */
  public MaskingThreshold(int sampleRate, int lines) {
    this.lines = lines;
    double hertzPerLine = sampleRate / 2.0 / lines;
    IntToDoubleFunction bark = line -> bark((line + 0.5) * hertzPerLine);
    edges =
        IntStream.rangeClosed(0, lines)
            .filter(
                n ->
                    n % lines == 0 || (int) bark.applyAsDouble(n) > (int) bark.applyAsDouble(n - 1))
            .toArray();
    barks = new double[edges.length - 1];
    Arrays.setAll(barks, band -> bark.applyAsDouble((edges[band] + edges[band + 1]) / 2));
    spreading = Arrays.stream(barks).mapToObj(this::spreadingTo).toArray(double[][]::new);
    inQuiet = new double[barks.length];
    for (int band = 0; band < barks.length; band++) {
      double spl =
          IntStream.range(edges[band], edges[band + 1])
              .mapToDouble(line -> hearingThreshold((line + 0.5) * hertzPerLine / 1000))
              .min()
              .orElseThrow();
      inQuiet[band] = lines / 2.0 * Math.pow(10, (spl - FULL_SCALE_SPL) / 10);
    }
    energies = new double[barks.length];
  }

  public int bands() {
    return barks.length;
  }

  /** A critical band's first line; for {@code bands()}, the number of lines. */
  public int edge(int band) {
    return edges[band];
  }

  /** Writes the mean square, for a line of each critical band, of noise that is just masked. */
  public void thresholds(float[] frame, double[] out) {
    double total = 0;
    double logSum = 0;
    for (int band = 0; band < bands(); band++) {
      energies[band] = 0;
      for (int line = edges[band]; line < edges[band + 1]; line++) {
        energies[band] += (double) frame[line] * frame[line];
      }
      total += energies[band];
    }
    // The MDCT of a steady tone passes through zero, so flatness is taken over pairs of lines.
    for (int line = 0; line < lines; line += 2) {
      double pair = (double) frame[line] * frame[line] + (double) frame[line + 1] * frame[line + 1];
      logSum += Math.log(pair / 2 + FLOOR);
    }
    double flatness = 10 / Math.log(10) * (2 * logSum / lines - Math.log(total / lines + FLOOR));
    double tonality = Math.min(1, flatness / -60);
    for (int band = 0; band < bands(); band++) {
      double spread = 0;
      for (int masker = 0; masker < bands(); masker++) {
        spread += spreading[band][masker] * energies[masker];
      }
      double offset = tonality * (14.5 + barks[band]) + (1 - tonality) * 5.5;
      double energy = Math.max(inQuiet[band], spread * Math.pow(10, -offset / 10));
      out[band] = energy / (edges[band + 1] - edges[band]);
    }
  }

  /** Schroeder's spreading function, normalised so that spreading adds no energy. */
  private double[] spreadingTo(double bark) {
    double[] weights =
        Arrays.stream(barks)
            .map(masker -> bark - masker + 0.474)
            .map(z -> Math.pow(10, (15.81 + 7.5 * z - 17.5 * Math.sqrt(1 + z * z)) / 10))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static double bark(double hertz) {
    return 13 * Math.atan(0.00076 * hertz) + 3.5 * Math.atan(hertz * hertz / (7500.0 * 7500));
  }

  /** Terhardt's curve, in dB SPL. */
  private static double hearingThreshold(double kilohertz) {
    return 3.64 * Math.pow(kilohertz, -0.8)
        - 6.5 * Math.exp(-0.6 * (kilohertz - 3.3) * (kilohertz - 3.3))
        + 0.001 * Math.pow(kilohertz, 4);
  }
}

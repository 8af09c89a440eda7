package org.panlens.internal.informed.separate;

import org.jspecify.annotations.Nullable;
import org.panlens.internal.informed.format.BandLayout;
import org.panlens.internal.stft.Spectrum;

/** One frame of the mix set against what the side file says of it, band by band. */
final class BandComparison {
  /** Bands 50 dB under the loudest hold more of leakage and dither than of the song. */
  static final double DEPTH = 1e-5;

  /** A cut is a click, which fills the quiet bands alike in any two sounds. */
  private static final double DEPTH_AT_A_CUT = 1e-3;

  private final SpectralEnvelopes envelopes;
  private final double[] heard = new double[BandLayout.MOST];
  private final double[] coded = new double[BandLayout.MOST];
  private final double[] shared = new double[BandLayout.MOST];
  private final double[] weights = new double[BandLayout.MOST];

  private double floor;
  private double codedBins;
  private double gain;
  private double perfectSum;
  private double coherence;

  BandComparison(SpectralEnvelopes envelopes) {
    this.envelopes = envelopes;
  }

  /**
   * Compares the mix with the sum of the coded waveforms, if the file has any.
   *
   * @param cut whether the window spans a jump or the song's start
   */
  void compare(Spectrum mix, @Nullable Spectrum waveforms, boolean cut) {
    for (int band = 0; band < envelopes.bands(); band++) {
      heard[band] = dot(mix, mix, band);
      coded[band] = waveforms == null ? 0 : dot(waveforms, waveforms, band);
      shared[band] = waveforms == null ? 0 : dot(mix, waveforms, band);
    }
    double heardSum = 0;
    double codedSum = 0;
    double sharedSum = 0;
    double expectedSum = 0;
    floor = (cut ? DEPTH_AT_A_CUT : DEPTH) * loudestExpected();
    for (int band = 0; band < envelopes.bands(); band++) {

      // Every bin counts alike, however loud, as far as the waveforms account for it.
      int bins = envelopes.bins(band);
      double scale = expected(band) + floor * bins;
      weights[band] = coded[band] == 0 ? 0 : bins * coded[band] / (scale * scale);
      heardSum += weights[band] * heard[band];
      codedSum += weights[band] * coded[band];
      sharedSum += weights[band] * shared[band];
      expectedSum += weights[band] * expected(band);
    }
    codedBins = codedSum;
    if (codedSum == 0 || heardSum == 0) {
      gain = 0;
      coherence = 0;
      perfectSum = Double.POSITIVE_INFINITY;
      return;
    }
    double levelRatio = Math.sqrt(heardSum / expectedSum);
    perfectSum = levelRatio * codedSum;
    coherence = Math.abs(sharedSum) / perfectSum;
    gain = Math.copySign(Math.min(Math.abs(fittedGain()), 2 * levelRatio), sharedSum);
  }

  /** The mix's power in a band. */
  double heard(int band) {
    return heard[band];
  }

  /** The power that the packed mix had there. */
  double expected(int band) {
    return coded[band] + envelopes.total(band);
  }

  /** How many bins the waveforms account for. */
  double codedBins() {
    return codedBins;
  }

  /** The factor that has been applied to the mix since it was packed. */
  double gain() {
    return gain;
  }

  /** About 1 if the mix holds the waveforms, at any level, and about 0 if not. */
  double coherence() {
    return coherence;
  }

  /** A band's weight in the coherence. */
  double weight(int band) {
    return weights[band] / perfectSum;
  }

  /**
   * The share of the waveforms' power, from 0 to 1, by which the mix strays from them in a band:
   * what an equaliser or a lossy codec did to it.
   */
  double mismatch(int band) {
    double left = heard[band] - 2 * gain * shared[band] + gain * gain * coded[band];
    double excess = left - 3 * gain * gain * envelopes.total(band);
    return excess <= 0 ? 0 : Math.min(1, excess / (gain * gain * expected(band)));
  }

  private double loudestExpected() {
    double loudest = 0;
    for (int band = 0; band < envelopes.bands(); band++) {
      loudest = Math.max(loudest, expected(band) / Math.max(1, envelopes.bins(band)));
    }
    return loudest;
  }

  /** Least squares, trusting each band as far as its waveforms are exact. */
  private double fittedGain() {
    double sharedSum = 0;
    double codedSum = 0;
    for (int band = 0; band < envelopes.bands(); band++) {
      if (coded[band] > 0) {
        int bins = envelopes.bins(band);
        double weight = bins / (envelopes.total(band) + 0.001 * coded[band] + floor * bins);
        sharedSum += weight * shared[band];
        codedSum += weight * coded[band];
      }
    }
    return sharedSum / codedSum;
  }

  private double dot(Spectrum a, Spectrum b, int band) {
    double sum = 0;
    for (int k = envelopes.start(band); k < envelopes.end(band); k++) {
      sum +=
          (double) a.leftRe[k] * b.leftRe[k]
              + (double) a.leftIm[k] * b.leftIm[k]
              + (double) a.rightRe[k] * b.rightRe[k]
              + (double) a.rightIm[k] * b.rightIm[k];
    }
    return sum;
  }
}

package org.panlens.internal.informed.separate;

import org.panlens.internal.informed.format.BandLayout;
import org.panlens.internal.informed.format.SideHeader;

/**
 * The steps that a spectrum takes from band to band, as heard and as expected. They are a song's
 * own, and neither its level nor broad equalisation changes them.
 */
final class BandDifferences {
  private static final double HIGHEST_HERTZ = 12_000;
  private static final double NARROWEST_HERTZ = 40;

  /** Each group lends its neighbours this much, or a longer window would find deeper valleys. */
  private static final double LEAKAGE = 0.08;

  /**
   * Steps of about 3 dB are the chance of noise, so two flat spectra are alike. This is the square.
   */
  private static final double NOISE_VARIANCE = 9;

  private final MixFraming framing;
  private final double[] heard = new double[BandLayout.MOST];
  private final double[] expected = new double[BandLayout.MOST];
  private int groups;

  BandDifferences(MixFraming framing) {
    this.framing = framing;
  }

  /** Merges bands into groups that any window resolves, and keeps each group's mean density. */
  void measure(SideHeader header, SpectralEnvelopes envelopes, BandComparison comparison) {
    double hertzPerBin = framing.sampleRate() / framing.size();
    double nyquist = Math.min(framing.sampleRate(), header.sampleRate()) / 2;
    double lastBin = Math.min(HIGHEST_HERTZ, 0.9 * nyquist) / hertzPerBin;
    groups = 0;
    int bins = 0;
    double heardSum = 0;
    double expectedSum = 0;
    for (int band = 0; band < envelopes.bands() && envelopes.end(band) <= lastBin; band++) {
      heardSum += comparison.heard(band);
      expectedSum += comparison.expected(band);
      bins += envelopes.bins(band);
      if (bins * hertzPerBin >= NARROWEST_HERTZ) {
        heard[groups] = heardSum / bins / framing.energy();
        expected[groups] = expectedSum / bins / framing.energy();
        groups++;
        bins = 0;
        heardSum = 0;
        expectedSum = 0;
      }
    }
  }

  double loudestHeard() {
    return largest(heard);
  }

  double loudestExpected() {
    return largest(expected);
  }

  /** 1 if both spectra take the same steps, 0 if their steps are unrelated. Neither is silent. */
  double similarity() {
    double heardFloor = BandComparison.DEPTH * loudestHeard();
    double expectedFloor = BandComparison.DEPTH * loudestExpected();
    double disagreement = 0;
    double total = NOISE_VARIANCE;
    for (int group = 1; group < groups; group++) {
      double a = step(heard, group, heardFloor);
      double b = step(expected, group, expectedFloor);
      disagreement += (a - b) * (a - b);
      boolean audible = heard[group] > heardFloor && expected[group] > expectedFloor;
      total += a * a + b * b + (audible ? NOISE_VARIANCE : 0);
    }
    return Math.max(0, 1 - disagreement / total);
  }

  private double step(double[] powers, int group, double floor) {
    return 10
        * Math.log10((smoothed(powers, group) + floor) / (smoothed(powers, group - 1) + floor));
  }

  private double smoothed(double[] powers, int group) {
    return powers[group]
        + LEAKAGE * (powers[Math.max(0, group - 1)] + powers[Math.min(groups - 1, group + 1)]);
  }

  private double largest(double[] powers) {
    double largest = 0;
    for (int group = 0; group < groups; group++) {
      largest = Math.max(largest, powers[group]);
    }
    return largest;
  }
}

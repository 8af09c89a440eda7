package org.panlens.internal.informed.separate;

import org.panlens.internal.informed.format.Bands;
import org.panlens.internal.informed.format.Header;

/**
 * Decides whether a mix is the one that a side file was made for, at any level. Coded waveforms
 * settle that by their coherence with the mix. Without them it goes by the ripple of the spectrum,
 * which is a song's own and which broad equalisation leaves alone.
 */
final class Matcher {
  /** With fewer coded bins than this, chance alone can make waveforms cohere. */
  static final double ENOUGH_EVIDENCE = 24;

  private static final double ACCEPT = 0.75;
  private static final double REJECT = 0.55;
  private static final double MEMORY_SECONDS = 0.12;

  /** The density of 16-bit dither in two channels, and a little more. */
  private static final double SILENCE = 1e-9;

  private static final double HIGHEST_HERTZ = 12_000;
  private static final double NARROWEST_HERTZ = 40;
  private static final double DEPTH = 1e-5;

  /** The square of the step between bands, in decibels, that noise alone would make. */
  private static final double NOISE_RIPPLE = 6;

  private final Listener listener;
  private final Envelopes envelopes;
  private final Comparison comparison;
  private final double inertia;
  private final double[] heard = new double[Bands.MOST];
  private final double[] expected = new double[Bands.MOST];
  private Verdict verdict = Verdict.UNDECIDED;
  private double belief;
  private boolean hearsSound;

  Matcher(Listener listener, Envelopes envelopes, Comparison comparison) {
    this.listener = listener;
    this.envelopes = envelopes;
    this.comparison = comparison;
    inertia = Math.exp(-listener.hop() / listener.sampleRate() / MEMORY_SECONDS);
  }

  void reset() {
    verdict = Verdict.UNDECIDED;
  }

  Verdict verdict() {
    return verdict;
  }

  boolean hearsSound() {
    return hearsSound;
  }

  /**
   * Weighs the frame just compared.
   *
   * @param whole false if its window spans a jump or an end of the song, and so may fail unfairly
   */
  void judge(Header header, boolean whole) {
    int groups = gather(header);
    double loudest = largest(heard, groups);
    double silence = SILENCE * listener.energy();
    boolean expectsSound = largest(expected, groups) > silence;
    hearsSound = loudest > (expectsSound ? silence * DEPTH : silence * 100);
    if (!hearsSound) {
      return;
    }
    double score;
    if (comparison.evidence() >= ENOUGH_EVIDENCE) {
      // Other songs reach a coherence of 0.1, and a likeness of 0.3: the root puts both on one
      // scale.
      score = Math.sqrt(Math.min(1, comparison.coherence()));
    } else {
      score = expectsSound ? rippleLikeness(groups) : 0;
    }
    if (whole || score > ACCEPT) {
      belief = verdict == Verdict.UNDECIDED ? score : inertia * belief + (1 - inertia) * score;
      verdict =
          belief > (verdict == Verdict.MATCH ? REJECT : ACCEPT) ? Verdict.MATCH : Verdict.MISMATCH;
    }
  }

  /** Merges bands until windows of any shape agree on them, and keeps each group's mean power. */
  private int gather(Header header) {
    double hertzPerBin = listener.sampleRate() / listener.size();
    double nyquist = Math.min(listener.sampleRate(), header.sampleRate()) / 2;
    double lastBin = Math.min(HIGHEST_HERTZ, 0.9 * nyquist) / hertzPerBin;
    int groups = 0;
    int start = 0;
    double heardSum = 0;
    double expectedSum = 0;
    for (int band = 0; band < envelopes.bands() && envelopes.end(band) <= lastBin; band++) {
      heardSum += comparison.heard(band);
      expectedSum += comparison.expected(band);
      int bins = envelopes.end(band) - start;
      if (bins * hertzPerBin >= NARROWEST_HERTZ) {
        heard[groups] = heardSum / bins;
        expected[groups] = expectedSum / bins;
        groups++;
        start += bins;
        heardSum = 0;
        expectedSum = 0;
      }
    }
    return groups;
  }

  /** 1 if both spectra take the same steps from group to group, 0 if their steps are unrelated. */
  private double rippleLikeness(int groups) {
    double heardFloor = DEPTH * largest(heard, groups);
    double expectedFloor = DEPTH * largest(expected, groups);
    double disagreement = 0;
    double ripple = NOISE_RIPPLE;
    for (int group = 1; group < groups; group++) {
      double a = step(heard, group, heardFloor);
      double b = step(expected, group, expectedFloor);
      disagreement += (a - b) * (a - b);
      boolean audible = heard[group] > heardFloor && expected[group] > expectedFloor;
      ripple += a * a + b * b + (audible ? NOISE_RIPPLE : 0);
    }
    return Math.max(0, 1 - disagreement / ripple);
  }

  private static double step(double[] powers, int group, double floor) {
    return 10 * Math.log10((powers[group] + floor) / (powers[group - 1] + floor));
  }

  private static double largest(double[] powers, int count) {
    double largest = 0;
    for (int n = 0; n < count; n++) {
      largest = Math.max(largest, powers[n]);
    }
    return largest;
  }
}

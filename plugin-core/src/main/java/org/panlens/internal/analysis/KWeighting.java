package org.panlens.internal.analysis;

/**
 * The two filters by which ITU-R BS.1770 weighs one channel for loudness. The standard gives them
 * at 48 kHz; these are their analogue prototypes, so that they hold at any rate.
 */
final class KWeighting {
  private final Section shelf;
  private final Section highPass;

  KWeighting(double sampleRate) {
    double boost = Math.pow(10, 3.999843853973347 / 20);
    shelf =
        new Section(
            1681.974450955533 / sampleRate,
            0.7071752369554196,
            boost,
            Math.pow(boost, 0.4996667741545416),
            1);
    // The standard's high-pass filter has a little gain.
    highPass = new Section(38.13547087602444 / sampleRate, 0.5003270373238773, 1.005, 0, 0);
  }

  double next(double sample) {
    return highPass.next(shelf.next(sample));
  }

  /** A biquad, by the bilinear transform, with a gain each for its high, band and low pass. */
  private static final class Section {
    /** Adding and taking this away ends a decay in zero rather than denormals. */
    private static final double FLUSH = 1e-30;

    private final double[] forward;
    private final double[] back;
    private double first;
    private double second;

    Section(double frequency, double q, double high, double band, double low) {
      double k = Math.tan(Math.PI * frequency);
      double a0 = 1 + k / q + k * k;
      forward =
          new double[] {
            (high + band * k / q + low * k * k) / a0,
            2 * (low * k * k - high) / a0,
            (high - band * k / q + low * k * k) / a0
          };
      back = new double[] {2 * (k * k - 1) / a0, (1 - k / q + k * k) / a0};
    }

    double next(double in) {
      double out = forward[0] * in + first + FLUSH - FLUSH;
      first = forward[1] * in - back[0] * out + second;
      second = forward[2] * in - back[1] * out;
      return out;
    }
  }
}

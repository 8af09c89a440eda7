package org.panlens.internal.synthesis;

import java.util.Arrays;

/**
 * A factor that follows its target through two one-pole filters, so that neither it nor its slope
 * ever jumps, however dense the automation. It settles on the target exactly.
 */
final class Ramp {
  private static final double SECONDS = 0.002;
  private static final double SETTLED = 1e-6;

  private final double rate;
  private double target;
  private double lead;
  private double value;

  Ramp(double sampleRate) {
    rate = -StrictMath.expm1(-1 / (SECONDS * sampleRate));
  }

  void jumpTo(float target) {
    this.target = target;
    lead = target;
    value = target;
  }

  void glideTo(float target) {
    this.target = target;
  }

  /** Scales its whole course, so that it ends at this target. Returns the factor. */
  float rescaleTo(float newTarget) {
    double ratio = newTarget / target;
    boolean settled = value == target && lead == target;
    target = newTarget;
    lead = settled ? target : lead * ratio;
    value = settled ? target : value * ratio;
    return (float) ratio;
  }

  /** Writes the next values. */
  void fill(float[] out, int from, int to) {
    int n = from;
    for (; n < to && (value != target || lead != target); n++) {
      lead += rate * (target - lead);
      value += rate * (lead - value);
      if (Math.abs(target - value) + Math.abs(target - lead) < SETTLED) {
        lead = target;
        value = target;
      }
      out[n] = (float) value;
    }
    Arrays.fill(out, n, to, (float) value);
  }
}

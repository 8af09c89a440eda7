package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.sqrt;

/**
 * A compressor for the input of the running means. Without it, one loud bang or a loud song would
 * drown the quiet music after it in all of them, for up to a minute.
 */
final class Leveller {
  /** No frame comes out more than this many times, plus one, as loud as a usual one. */
  private static final float HEADROOM = 4;

  private static final float SILENCE = 1e-22f;

  private final float leastStep;
  private float step;

  /** The running mean of the eighth root of the power, which outliers hardly move. */
  private float usualRoot;

  Leveller(float keep) {
    leastStep = 1 - keep;
    reset();
  }

  void reset() {
    step = 1;
    usualRoot = 0;
  }

  /** The factor for the next frame's powers, given their mean. */
  float gain(float power) {
    usualRoot += step * (sqrt(sqrt(sqrt(power))) - usualRoot);
    step = Math.max(leastStep, step / (1 + step));
    float square = usualRoot * usualRoot;
    float fourth = square * square;
    return 1 / (power + HEADROOM * fourth * fourth + SILENCE);
  }
}

package org.panlens.internal.mix;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/**
 * Narrows or widens a part about a position, by scaling what lies at right angles to that
 * direction. At the centre, that is the side signal.
 */
final class Spread {
  private final Spectrum difference;
  private final Spectrum spread;

  Spread(int bins) {
    difference = new Spectrum(bins);
    spread = new Spectrum(bins);
  }

  /**
   * Adds the difference that spreading makes to {@code amount} times the source.
   *
   * @return the spread source, until the next call
   */
  Spectrum apply(Spectrum source, float[] amount, float position, float factor, Spectrum change) {
    double angle = (position + 100) * Math.PI / 400;
    float left = (float) -Math.sin(angle);
    float right = (float) Math.cos(angle);
    project(
        source.leftRe,
        source.rightRe,
        left,
        right,
        factor - 1,
        difference.leftRe,
        difference.rightRe);
    project(
        source.leftIm,
        source.rightIm,
        left,
        right,
        factor - 1,
        difference.leftIm,
        difference.rightIm);
    change.addScaled(difference, amount);
    spread.copyFrom(source);
    spread.add(difference);
    return spread;
  }

  /** Writes the part of each bin that lies along the unit vector (x, y), times a scale. */
  private static void project(
      float[] left, float[] right, float x, float y, float scale, float[] toLeft, float[] toRight) {
    for (int k = 0; k < toLeft.length; k++) {
      toLeft[k] = scale * (x * left[k] + y * right[k]);
    }
    Vectors.affine(toLeft, y, 0, toRight);
    Vectors.affine(toLeft, x, 0, toLeft);
  }
}

package org.panlens.internal.mix;

import static org.panlens.internal.math.Functions.positivePart;
import static org.panlens.internal.math.Functions.sqrt;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/**
 * Re-pans a part by rotating each bin's (left, right) vector, which keeps its power and takes no
 * phase from a silent channel. A bin stops at the edge, where turning on would put it out of phase.
 */
final class Rotation {
  private static final float SILENCE = 1e-36f;

  private final float[] left;
  private final float[] right;
  private final float[] cos;
  private final float[] sin;

  Rotation(int bins) {
    left = new float[bins];
    right = new float[bins];
    cos = new float[bins];
    sin = new float[bins];
  }

  /** Works out what moves {@code amount} times the source by so many position units. */
  void prepare(Spectrum source, float[] amount, float shift) {
    double angle = Math.abs(shift) * Math.PI / 400;
    float c = (float) Math.cos(angle);
    float s = (float) Math.sin(angle);
    source.power(left, right);
    overshoot(shift > 0 ? left : right, shift > 0 ? right : left, c, s, sin);
    turnBack(c, s, cos, sin);
    Vectors.multiply(cos, amount, cos);
    Vectors.multiply(sin, amount, sin);
    if (shift < 0) {
      Vectors.affine(sin, -1, 0, sin);
    }
  }

  /** Adds the difference that the prepared move makes to its source. */
  void addTo(Spectrum source, Spectrum change) {
    addRotated(source.leftRe, source.rightRe, cos, sin, change.leftRe, change.rightRe);
    addRotated(source.leftIm, source.rightIm, cos, sin, change.leftIm, change.rightIm);
  }

  /** The sine of the angle by which the whole turn would pass the edge. */
  private static void overshoot(float[] from, float[] to, float c, float s, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = s * sqrt(to[k]) - c * sqrt(from[k]);
    }
    for (int k = 0; k < out.length; k++) {
      out[k] = positivePart(out[k]) / sqrt(from[k] + to[k] + SILENCE);
    }
  }

  /** From the overshoot's sine to the sine, and the cosine less one, of the turn without it. */
  private static void turnBack(float c, float s, float[] cos, float[] sin) {
    for (int k = 0; k < cos.length; k++) {
      float overSin = sin[k];
      float overCos = sqrt(Math.abs(1 - overSin * overSin));
      cos[k] = c * overCos + s * overSin - 1;
      sin[k] = s * overCos - c * overSin;
    }
  }

  private static void addRotated(
      float[] left, float[] right, float[] cos, float[] sin, float[] toLeft, float[] toRight) {
    for (int k = 0; k < toLeft.length; k++) {
      toLeft[k] += cos[k] * left[k] - sin[k] * right[k];
    }
    for (int k = 0; k < toRight.length; k++) {
      toRight[k] += sin[k] * left[k] + cos[k] * right[k];
    }
  }
}

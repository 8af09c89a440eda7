package org.panlens.internal.math;

/**
 * Elementary functions over arrays, in place. They are built from the basic operations alone, so
 * they vectorise (see {@link Vectors}) and give the same bits on every processor, compiled or not.
 */
public final class Functions {
  /** Keeps 0 / 0 away. Its square is still a normal float. */
  public static final float TINY = 1e-18f;

  /** The size of the largest argument of {@link #exp}. */
  public static final float EXP_LIMIT = 20;

  private Functions() {}

  /** e to the x, within 5e-6 of its value for x up to 5 in size, and 0.6 % at the limit. */
  public static void exp(float[] x) {
    for (int k = 0; k < x.length; k++) {
      float u = x[k] * (1f / 32);
      x[k] = 1 + u * (1 + u * (1f / 2 + u * (1f / 6 + u * (1f / 24 + u * (1f / 120)))));
    }
    for (int k = 0; k < x.length; k++) {
      float second = x[k] * x[k];
      float fourth = second * second;
      float eighth = fourth * fourth;
      float sixteenth = eighth * eighth;
      x[k] = sixteenth * sixteenth;
    }
  }

  /** The natural logarithm, within 0.005 for x from 1e-9 to 1. */
  public static void log(float[] x) {
    for (int k = 0; k < x.length; k++) {
      x[k] = sqrt(sqrt(sqrt(sqrt(sqrt(x[k])))));
    }
    for (int k = 0; k < x.length; k++) {
      float z = (x[k] - 1) / (x[k] + 1);
      float square = z * z;
      x[k] = 64 * z * (1 + square * (1f / 3 + square * (1f / 5)));
    }
  }

  /** The arc tangent times a factor, within 2e-7 radians for x from -1 to 1. */
  public static void atan(float factor, float[] x, float[] scratch) {
    // Abramowitz and Stegun, 4.4.49, in thirds: a longer loop is not vectorised.
    for (int k = 0; k < x.length; k++) {
      float s = x[k] * x[k];
      scratch[k] =
          s * (-0.07528964f + s * (0.042909615f + s * (-0.016165737f + s * 0.0028662258f)));
    }
    for (int k = 0; k < x.length; k++) {
      float s = x[k] * x[k];
      scratch[k] = s * (0.19993551f + s * (-0.142089f + s * (0.10656264f + scratch[k])));
    }
    for (int k = 0; k < x.length; k++) {
      x[k] = factor * x[k] * (1 + x[k] * x[k] * (-0.33333147f + scratch[k]));
    }
  }

  /** Writes the direction of (√a, √b) on a scale from -range, along a, to range, along b. */
  public static void balance(float[] a, float[] b, float range, float[] out, float[] scratch) {
    for (int k = 0; k < out.length; k++) {
      float x = sqrt(a[k]);
      float y = sqrt(b[k]);
      out[k] = (y - x) / (y + x + TINY);
    }
    atan((float) (range / (Math.PI / 4)), out, scratch);
  }

  public static float sqrt(float x) {
    return (float) Math.sqrt(x);
  }

  /** The larger of x and 0, without the NaN handling that makes {@link Math#max} slow. */
  public static float positivePart(float x) {
    return 0.5f * (x + Math.abs(x));
  }

  /** Sets what is negative to zero, and returns its argument. */
  public static float[] rectified(float[] x) {
    rectify(x, x.length);
    return x;
  }

  /** The same for the first so many. */
  public static void rectify(float[] x, int count) {
    for (int k = 0; k < count; k++) {
      x[k] = positivePart(x[k]);
    }
  }

  /** The natural logarithm of the factor that a gain in decibels stands for. */
  public static double nepers(double decibels) {
    return decibels * (2.302585092994046 / 20);
  }

  public static float decibelsToFactor(double decibels) {
    return (float) Math.exp(nepers(decibels));
  }
}

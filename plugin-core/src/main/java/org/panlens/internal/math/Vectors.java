package org.panlens.internal.math;

/**
 * Elementwise arithmetic. The last array is the result and sets the length; it may be an input too.
 *
 * <p>JDK 17 vectorises a counted loop only if its body is short, has no branch, and uses one index
 * for every array. So a formula is a chain of such loops, whose arrays stay in the first-level
 * cache.
 */
public final class Vectors {
  private Vectors() {}

  /** out = a b */
  public static void multiply(float[] a, float[] b, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a[k] * b[k];
    }
  }

  /** out = a / b */
  public static void divide(float[] a, float[] b, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a[k] / b[k];
    }
  }

  /** sum += a b */
  public static void addProduct(float[] a, float[] b, float[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += a[k] * b[k];
    }
  }

  /** sum += factor a */
  public static void addScaled(float[] a, float factor, float[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * a[k];
    }
  }

  /** out = factor a + offset */
  public static void affine(float[] a, float factor, float offset, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = factor * a[k] + offset;
    }
  }

  /** out = a + b */
  public static void add(float[] a, float[] b, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a[k] + b[k];
    }
  }

  /** out = a - b */
  public static void subtract(float[] a, float[] b, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = a[k] - b[k];
    }
  }

  /** out = ax bx + ay by */
  public static void dot(float[] ax, float[] ay, float[] bx, float[] by, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = ax[k] * bx[k] + ay[k] * by[k];
    }
  }

  /** out = ax by - ay bx */
  public static void determinant(float[] ax, float[] ay, float[] bx, float[] by, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = ax[k] * by[k] - ay[k] * bx[k];
    }
  }

  public static void clamp(float low, float high, float[] values) {
    for (int k = 0; k < values.length; k++) {
      values[k] = Math.max(low, Math.min(high, values[k]));
    }
  }

  public static float max(float[] values) {
    float largest = Float.NEGATIVE_INFINITY;
    for (float value : values) {
      if (value > largest) {
        largest = value;
      }
    }
    return largest;
  }
}

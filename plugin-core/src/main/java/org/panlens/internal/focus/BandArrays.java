package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.sqrt;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;

/**
 * Arithmetic on whole rows, beyond that of {@link Vectors}. The last argument is written, and may
 * also be an input.
 *
 * <p>Roots stand in for logarithms throughout, because they vectorise and give the same bits on
 * every processor.
 */
final class BandArrays {
  /** A power far under any sound. Adding it keeps ratios finite and decays out of the denormals. */
  static final float FLOOR = 1e-30f;

  private BandArrays() {}

  static void copy(float[] in, float[] out) {
    System.arraycopy(in, 0, out, 0, out.length);
  }

  /** a / (b + offset) */
  static void divide(float[] a, float[] b, float offset, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] / (b[i] + offset);
    }
  }

  static void mix(float gainA, float[] a, float gainB, float[] b, float offset, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = gainA * a[i] + gainB * b[i] + offset;
    }
  }

  static void clamp(float[] in, float low, float high, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.max(low, Math.min(high, in[i]));
    }
  }

  static void fourthRoot(float[] in, float offset, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = sqrt(sqrt(Math.abs(in[i]) + offset));
    }
  }

  static void eighthRoot(float[] in, float offset, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = sqrt(sqrt(sqrt(Math.abs(in[i]) + offset)));
    }
  }

  /** gain / sqrt(in + offset) */
  static void inverseRoot(float gain, float[] in, float offset, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = gain / sqrt(in[i] + offset);
    }
  }

  /** Keeps the sign; linear under the knee and a square root over it. */
  static void signedRoot(float[] in, float knee, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = in[i] / sqrt(Math.abs(in[i]) + knee);
    }
  }

  /** Linear under the knee, and between -1 and 1. */
  static void squash(float[] in, float knee, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = in[i] / (Math.abs(in[i]) + knee);
    }
  }

  /** From -1, where b is far the larger, to 1. Both must be positive. */
  static void contrast(float[] a, float[] b, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = (a[i] - b[i]) / (a[i] + b[i]);
    }
  }

  /** Moves the values up by some bands, or down, and repeats the one at the edge. */
  static void shift(float[] in, int bands, float[] out) {
    int kept = out.length - Math.abs(bands);
    if (bands > 0) {
      System.arraycopy(in, 0, out, bands, kept);
      Arrays.fill(out, 0, bands, in[0]);
    } else {
      System.arraycopy(in, -bands, out, 0, kept);
      Arrays.fill(out, kept, out.length, in[out.length - 1]);
    }
  }

  /**
   * The angle of (x, y) from the y axis toward x, in units of which a right angle has 100. No y may
   * be negative. Only {@code out} is written, and it may not be an input.
   */
  static void angle(float[] x, float[] y, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = sqrt(x[i] * x[i] + y[i] * y[i]) + y[i];
    }
    divide(x, out, 1e-12f, out);
    // An odd polynomial for the arc tangent of the half angle, good to 0.002 units.
    for (int i = 0; i < out.length; i++) {
      float t = out[i];
      float s = t * t;
      out[i] = t * (127.3069f + s * (-42.0550f + s * (22.9363f + s * (-10.8395f + s * 2.6528f))));
    }
  }
}

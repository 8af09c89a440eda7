package org.panlens.internal.fft;

import java.util.Arrays;

/**
 * Transforms all columns of a complex matrix at once, by Stockham's radix-2 algorithm.
 *
 * <p>Higher radices take fewer operations, but JDK 17 would not vectorise them. Here each pass is
 * three short loops over half of the matrix, and whole rows are moved by copying.
 */
final class Columns {
  private final int width;

  // The twiddle factors, by pass and element. The last pass needs none.
  private final float[][] cos;
  private final float[][] sin;

  private final float[] sumRe;
  private final float[] sumIm;
  private final float[] differenceRe;
  private final float[] differenceIm;

  /** Both are powers of two. */
  Columns(int rows, int width) {
    this.width = width;
    int half = rows * width / 2;
    cos = new float[Integer.numberOfTrailingZeros(rows) - 1][half];
    sin = new float[cos.length][half];
    TwiddleFactors factors = new TwiddleFactors(rows);
    for (int pass = 0; pass < cos.length; pass++) {
      for (int row = 0; row < rows / 2; row++) {
        int step = row >> pass << pass;
        Arrays.fill(cos[pass], row * width, (row + 1) * width, factors.cos(-step));
        Arrays.fill(sin[pass], row * width, (row + 1) * width, factors.sin(-step));
      }
    }
    sumRe = new float[half];
    sumIm = new float[half];
    differenceRe = new float[half];
    differenceIm = new float[half];
  }

  /** In place. The matrix lies row by row. */
  void transform(float[] re, float[] im) {
    for (int pass = 0; pass <= cos.length; pass++) {
      butterflies(re, sumRe, differenceRe);
      butterflies(im, sumIm, differenceIm);
      if (pass < cos.length) {
        twiddle(differenceRe, differenceIm, cos[pass], sin[pass]);
      }
      interleave(sumRe, differenceRe, width << pass, re);
      interleave(sumIm, differenceIm, width << pass, im);
    }
  }

  /** Multiplies each element by its factor. */
  static void twiddle(float[] re, float[] im, float[] cos, float[] sin) {
    for (int i = 0; i < cos.length; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * cos[i] - y * sin[i];
      im[i] = x * sin[i] + y * cos[i];
    }
  }

  /** Writes the sum and the difference of the two halves. */
  private static void butterflies(float[] values, float[] sum, float[] difference) {
    System.arraycopy(values, sum.length, difference, 0, sum.length);
    for (int i = 0; i < sum.length; i++) {
      float first = values[i];
      float second = difference[i];
      sum[i] = first + second;
      difference[i] = first - second;
    }
  }

  private static void interleave(float[] even, float[] odd, int block, float[] out) {
    for (int at = 0; at < even.length; at += block) {
      System.arraycopy(even, at, out, 2 * at, block);
      System.arraycopy(odd, at, out, 2 * at + block, block);
    }
  }
}

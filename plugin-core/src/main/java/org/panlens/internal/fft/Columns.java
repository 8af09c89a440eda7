package org.panlens.internal.fft;

/** A complex matrix whose columns are all transformed at once, so that a vector spans several. */
final class Columns {
  final int rows;
  final int width;

  /** Row by row, with one place to spare. */
  final float[] re;

  final float[] im;

  private final float[] twiddles;

  /** Both are powers of two, from 8 up. */
  Columns(int rows, int width) {
    this.rows = rows;
    this.width = width;
    re = new float[rows * width + 1];
    im = new float[rows * width + 1];
    twiddles = new float[rows];
    TwiddleFactors factors = new TwiddleFactors(rows);
    for (int row = 0; row < rows / 4; row++) {
      twiddles[4 * row] = factors.cos(-row);
      twiddles[4 * row + 1] = factors.sin(-row);
      twiddles[4 * row + 2] = factors.cos(-3 * row);
      twiddles[4 * row + 3] = factors.sin(-3 * row);
    }
  }

  /** In place. It leaves the rows in the order that {@link #startOf} gives. */
  void transform() {
    transform(0, rows);
  }

  /** Where the row of a frequency begins after the transform. */
  int startOf(int frequency) {
    return (Integer.reverse(frequency) >>> (Integer.numberOfLeadingZeros(rows) + 1)) * width;
  }

  private void transform(int at, int span) {
    if (span == 2) {
      two(re, at, width, width);
      two(im, at, width, width);
    } else if (span > 2) {
      int apart = span / 4 * width;
      for (int row = 0; row < span / 4; row++) {
        four(re, im, at + row * width, apart, width, twiddles, 4 * row * (rows / span));
      }
      transform(at, span / 2);
      transform(at + 2 * apart, span / 4);
      transform(at + 3 * apart, span / 4);
    }
  }

  /**
   * Split-radix butterflies of decimation in frequency, between four rows that begin at {@code at}
   * and lie {@code apart}. The first two rows receive the even frequencies. The others receive
   * frequencies 1 and 3, each times a twiddle factor, whose cosine and sine follow each other from
   * {@code first} on.
   */
  private static void four(
      float[] re, float[] im, int at, int apart, int count, float[] twiddles, int first) {
    float cos1 = twiddles[first];
    float sin1 = twiddles[first + 1];
    float cos3 = twiddles[first + 2];
    float sin3 = twiddles[first + 3];
    for (int a = at; a < at + count; a++) {
      int b = a + apart;
      int c = a + 2 * apart;
      int d = a + 3 * apart;
      float alongRe = re[a] - re[c];
      float alongIm = im[a] - im[c];
      float acrossRe = im[b] - im[d];
      float acrossIm = re[d] - re[b];
      re[a] += re[c];
      im[a] += im[c];
      re[b] += re[d];
      im[b] += im[d];
      put(alongRe + acrossRe, alongIm + acrossIm, cos1, sin1, re, im, c);
      put(alongRe - acrossRe, alongIm - acrossIm, cos3, sin3, re, im, d);
    }
  }

  /** Two rows become their sum and their difference. */
  private static void two(float[] values, int at, int apart, int count) {
    for (int a = at; a < at + count; a++) {
      float first = values[a];
      float second = values[a + apart];
      values[a] = first + second;
      values[a + apart] = first - second;
    }
  }

  private static void put(float x, float y, float cos, float sin, float[] re, float[] im, int at) {
    re[at] = x * cos - y * sin;
    im[at] = x * sin + y * cos;
  }
}

package org.panlens.internal.fft;

/** A complex matrix whose columns are all transformed at once, so that a vector spans several. */
final class Columns {
  /** Without it, the rows of a butterfly would all compete for one set of the cache. */
  private static final int PADDING = 8;

  final int rows;
  final int width;
  final int pitch;
  final float[] re;
  final float[] im;

  private final float[] turns;

  /** Both are powers of two, from 8 up. */
  Columns(int rows, int width) {
    this.rows = rows;
    this.width = width;
    pitch = width + PADDING;
    re = new float[rows * pitch];
    im = new float[rows * pitch];
    turns = new float[6 * rows / 4];
    Circle circle = new Circle(rows);
    int[] multiples = {2, 1, 3};
    for (int pair = 0; pair < turns.length / 2; pair++) {
      turns[2 * pair] = circle.cos(-pair / 3 * multiples[pair % 3]);
      turns[2 * pair + 1] = circle.sin(-pair / 3 * multiples[pair % 3]);
    }
  }

  /** In place. It leaves the rows in the order that {@link #startOf} gives. */
  void transform(Butterflies butterflies) {
    int span = rows;
    for (; span >= 4; span /= 4) {
      pass(butterflies, span / 4);
    }
    for (int row = 0; span == 2 && row < rows; row += 2) {
      butterflies.two(re, row * pitch, pitch, width);
      butterflies.two(im, row * pitch, pitch, width);
    }
  }

  /** Where the row of a frequency begins after the transform. */
  int startOf(int frequency) {
    return (Integer.reverse(frequency) >>> (Integer.numberOfLeadingZeros(rows) + 1)) * pitch;
  }

  private void pass(Butterflies butterflies, int quarter) {
    int step = 6 * rows / (4 * quarter);
    for (int first = 0; first < rows; first += 4 * quarter) {
      for (int row = 0; row < quarter; row++) {
        butterflies.four(re, im, (first + row) * pitch, quarter * pitch, width, turns, row * step);
      }
    }
  }
}

package org.panlens.internal.fft;

/** A complex matrix whose columns are all transformed at once, so that a vector spans several. */
final class Columns {
  final int rows;
  final int width;
  final float[] re;
  final float[] im;

  private final float[] turns;

  /** Both are powers of two, and the width is at least 8. */
  Columns(int rows, int width) {
    this.rows = rows;
    this.width = width;
    re = new float[rows * width];
    im = new float[rows * width];
    turns = new float[6 * (rows / 4)];
    Circle circle = new Circle(Math.max(4, rows));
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
      butterflies.two(re, row * width, width, width);
      butterflies.two(im, row * width, width, width);
    }
  }

  /** Where the row of a frequency begins after the transform. */
  int startOf(int frequency) {
    return (Integer.reverse(frequency) >>> (Integer.numberOfLeadingZeros(rows) + 1)) * width;
  }

  private void pass(Butterflies butterflies, int quarter) {
    int step = 6 * rows / (4 * quarter);
    for (int first = 0; first < rows; first += 4 * quarter) {
      for (int row = 0; row < quarter; row++) {
        butterflies.four(re, im, (first + row) * width, quarter * width, width, turns, row * step);
      }
    }
  }
}

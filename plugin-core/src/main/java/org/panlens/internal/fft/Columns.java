package org.panlens.internal.fft;

/** A complex matrix whose columns are all transformed at once, so that a vector spans several. */
final class Columns {
  final int rows;
  final int width;

  /** Row by row, with one place to spare. */
  final float[] re;

  final float[] im;

  private final float[] turns;

  /** Both are powers of two, from 8 up. */
  Columns(int rows, int width) {
    this.rows = rows;
    this.width = width;
    re = new float[rows * width + 1];
    im = new float[rows * width + 1];
    turns = new float[rows];
    Circle circle = new Circle(rows);
    for (int row = 0; row < rows / 4; row++) {
      turns[4 * row] = circle.cos(-row);
      turns[4 * row + 1] = circle.sin(-row);
      turns[4 * row + 2] = circle.cos(-3 * row);
      turns[4 * row + 3] = circle.sin(-3 * row);
    }
  }

  /** In place. It leaves the rows in the order that {@link #startOf} gives. */
  void transform(Butterflies butterflies) {
    transform(butterflies, 0, rows);
  }

  /** Where the row of a frequency begins after the transform. */
  int startOf(int frequency) {
    return (Integer.reverse(frequency) >>> (Integer.numberOfLeadingZeros(rows) + 1)) * width;
  }

  private void transform(Butterflies butterflies, int at, int span) {
    if (span == 2) {
      butterflies.two(re, at, width, width);
      butterflies.two(im, at, width, width);
    } else if (span > 2) {
      int apart = span / 4 * width;
      for (int row = 0; row < span / 4; row++) {
        butterflies.four(re, im, at + row * width, apart, width, turns, 4 * row * (rows / span));
      }
      transform(butterflies, at, span / 2);
      transform(butterflies, at + 2 * apart, span / 4);
      transform(butterflies, at + 3 * apart, span / 4);
    }
  }
}

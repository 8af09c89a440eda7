package org.panlens.internal.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A weighted histogram of positions, of one frame. */
final class FrameHistogram {
  /** It runs on past both edges, so that hard pans are peaks like any other. */
  private static final int REACH = 120;

  static final int CELLS_PER_UNIT = 2;
  static final int CELLS = 2 * REACH * CELLS_PER_UNIT + 1;

  private final double[] cells = new double[CELLS];

  /** A kernel with a deviation in position units, and a height of 1. */
  static double[] gaussian(double units) {
    double deviation = units * CELLS_PER_UNIT;
    int half = (int) (3 * deviation);
    return IntStream.rangeClosed(-half, half)
        .mapToDouble(cell -> Math.exp(-cell * cell / (2 * deviation * deviation)))
        .toArray();
  }

  static double cell(double position) {
    return (position + REACH) * CELLS_PER_UNIT;
  }

  static boolean isPeak(double[] heights, int cell) {
    return heights[cell] > heights[cell - 1] && heights[cell] >= heights[cell + 1];
  }

  /** The position of the top of the parabola through a peak and its two neighbours. */
  static double interpolatedPeak(double[] heights, int peak) {
    double before = heights[peak - 1];
    double after = heights[peak + 1];
    double cell = peak + 0.5 * (before - after) / (before - 2 * heights[peak] + after);
    return cell / CELLS_PER_UNIT - REACH;
  }

  void add(double position, double weight) {
    if (Math.abs(position) < REACH) {
      double at = cell(position);
      int cell = (int) at;
      cells[cell] += weight * (cell + 1 - at);
      cells[cell + 1] += weight * (at - cell);
    }
  }

  void add(FrameHistogram other) {
    for (int cell = 0; cell < CELLS; cell++) {
      cells[cell] += other.cells[cell];
    }
  }

  void clear() {
    Arrays.fill(cells, 0);
  }

  void smooth(double[] kernel, double[] out) {
    Arrays.fill(out, 0);
    for (int cell = 0; cell < CELLS; cell++) {
      if (cells[cell] > 0) {
        int first = cell - kernel.length / 2;
        for (int to = Math.max(0, first); to < Math.min(CELLS, first + kernel.length); to++) {
          out[to] += cells[cell] * kernel[to - first];
        }
      }
    }
  }
}

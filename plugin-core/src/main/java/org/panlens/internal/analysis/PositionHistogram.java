package org.panlens.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A smoothed histogram of positions over many frames, with the standard deviation of each cell. */
final class PositionHistogram {
  /** A Gaussian with a deviation of one position unit. */
  private static final double[] KERNEL = FrameHistogram.gaussian(1);

  private final double[] smooth = new double[FrameHistogram.CELLS];
  private final double[] sum = new double[FrameHistogram.CELLS];
  private final double[] sumOfSquares = new double[FrameHistogram.CELLS];

  /**
   * A cell that is higher than its neighbours.
   *
   * @param saddle the higher of the two minima that lie between it and a higher cell, or an end
   * @param deviations by how many of its standard deviations it stands over the saddle, if frames
   *     fell into it at random
   * @param width in position units, half way down to the saddle
   */
  record Peak(double position, double height, double saddle, double deviations, double width) {
    /** How far it stands over its saddle, on a scale that flattens out at a floor. */
    double prominenceDb(double floor) {
      return 10 * Math.log10((height + floor) / (saddle + floor));
    }
  }

  /** Adds a frame to the earlier ones, after scaling those. */
  void add(FrameHistogram frame, double keep) {
    frame.smooth(KERNEL, smooth);
    for (int cell = 0; cell < sum.length; cell++) {
      sum[cell] = keep * sum[cell] + smooth[cell];
      sumOfSquares[cell] = keep * keep * sumOfSquares[cell] + smooth[cell] * smooth[cell];
    }
  }

  double at(double position) {
    return sum[(int) Math.round(FrameHistogram.cell(position))];
  }

  double largest() {
    return Arrays.stream(sum).max().orElseThrow();
  }

  /** Highest first. */
  List<Peak> peaks() {
    return IntStream.range(1, sum.length - 1)
        .filter(cell -> FrameHistogram.isPeak(sum, cell))
        .mapToObj(this::peak)
        .sorted(Comparator.comparingDouble(Peak::height).reversed())
        .toList();
  }

  private Peak peak(int cell) {
    double saddle = Math.max(lowestBeforeHigher(cell, -1), lowestBeforeHigher(cell, 1));
    int from = cell;
    int to = cell;
    while (from > 0 && sum[from - 1] > (sum[cell] + saddle) / 2) {
      from--;
    }
    while (to < sum.length - 1 && sum[to + 1] > (sum[cell] + saddle) / 2) {
      to++;
    }
    return new Peak(
        FrameHistogram.interpolatedPeak(sum, cell),
        sum[cell],
        saddle,
        (sum[cell] - saddle) / Math.sqrt(sumOfSquares[cell]),
        (to - from + 1.0) / FrameHistogram.CELLS_PER_UNIT);
  }

  private double lowestBeforeHigher(int peak, int step) {
    double lowest = sum[peak];
    for (int cell = peak; cell >= 0 && cell < sum.length && sum[cell] <= sum[peak]; cell += step) {
      lowest = Math.min(lowest, sum[cell]);
    }
    return lowest;
  }
}

package org.panlens.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A smoothed histogram of positions that also knows how far each cell may be off by chance. */
final class Votes {
  /** It runs on past both edges, so that hard pans are peaks like any other. */
  private static final int REACH = 120;

  private static final int CELLS_PER_UNIT = 2;
  private static final int CELLS = 2 * REACH * CELLS_PER_UNIT + 1;

  /** A Gaussian with a deviation of two cells. */
  private static final double[] KERNEL =
      IntStream.rangeClosed(-6, 6).mapToDouble(cell -> Math.exp(-cell * cell / 8.0)).toArray();

  private final double[] frame = new double[CELLS];
  private final double[] sum = new double[CELLS];
  private final double[] sumOfSquares = new double[CELLS];

  /** Adds a vote to the frame being counted. */
  void cast(double position, double weight) {
    if (Math.abs(position) < REACH) {
      double at = (position + REACH) * CELLS_PER_UNIT;
      int cell = (int) at;
      frame[cell] += weight * (cell + 1 - at);
      frame[cell + 1] += weight * (at - cell);
    }
  }

  /** Adds the frame to the earlier ones, after scaling those. */
  void endFrame(double keep) {
    for (int cell = 0; cell < CELLS; cell++) {
      double smooth = 0;
      for (int tap = 0; tap < KERNEL.length; tap++) {
        int from = Math.max(0, Math.min(CELLS - 1, cell + tap - KERNEL.length / 2));
        smooth += KERNEL[tap] * frame[from];
      }
      sum[cell] = keep * sum[cell] + smooth;
      sumOfSquares[cell] = keep * keep * sumOfSquares[cell] + smooth * smooth;
    }
    Arrays.fill(frame, 0);
  }

  double at(int cell) {
    return sum[cell];
  }

  /** The standard deviation of a cell, if frames fell into it at random. */
  double chance(int cell) {
    return Math.sqrt(sumOfSquares[cell]);
  }

  double largest() {
    return Arrays.stream(sum).max().orElseThrow();
  }

  /** The cells that are higher than their neighbours, highest first. */
  List<Integer> peaks() {
    return IntStream.range(1, CELLS - 1)
        .filter(cell -> sum[cell] > sum[cell - 1] && sum[cell] >= sum[cell + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(this::at).reversed())
        .toList();
  }

  /** The position of the top of the parabola through a peak and its two neighbours. */
  double summit(int peak) {
    double before = sum[peak - 1];
    double after = sum[peak + 1];
    double cell = peak + 0.5 * (before - after) / (before - 2 * sum[peak] + after);
    return cell / CELLS_PER_UNIT - REACH;
  }

  /** How low one must go from a peak, by the better way, to reach higher ground or an end. */
  double col(int peak) {
    return Math.max(lowestOnTheWay(peak, -1), lowestOnTheWay(peak, 1));
  }

  private double lowestOnTheWay(int peak, int step) {
    double lowest = sum[peak];
    for (int cell = peak; cell >= 0 && cell < CELLS && sum[cell] <= sum[peak]; cell += step) {
      lowest = Math.min(lowest, sum[cell]);
    }
    return lowest;
  }
}

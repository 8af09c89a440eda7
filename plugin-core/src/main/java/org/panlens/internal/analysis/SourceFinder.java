package org.panlens.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the positions of panned sources.
 *
 * <p>Where one source sounds alone, the stereo covariance of a few neighbouring bins has rank one
 * and its direction is that source's position. Such bins vote in a histogram, the purer the more
 * heavily, and nearly regardless of level, so that a quiet source that is often alone counts. The
 * sources are the peaks that stand out on a log scale.
 */
public final class SourceFinder {
  /** The histogram runs on past both edges, so that hard pans are peaks like any other. */
  private static final int REACH = 120;

  private static final int CELLS_PER_UNIT = 2;
  private static final int CELLS = 2 * REACH * CELLS_PER_UNIT + 1;
  private static final double EDGE_TOLERANCE = 3;

  private static final int NEIGHBOURS = 2;
  private static final double LOWEST_HZ = 20;
  private static final double HIGHEST_HZ = 15_000;
  private static final double MOST_IMPURITY = 0.05;
  private static final double LEAST_IMPURITY = 0.002;

  /** Under this power, and this far under a frame's largest, a bin is rounding noise. */
  private static final double QUIETEST = 1e-12;

  private static final double DYNAMIC_RANGE = 1e-8;

  private static final double BLUR_CELLS = 1.4;
  private static final double FLOOR_DB = 32;
  private static final double PROMINENCE_DB = 4;

  /** A source already shown needs less, so that one near the limit does not flicker. */
  private static final double PROMINENCE_TO_STAY_DB = 2.5;

  private final double[] votes = new double[CELLS];

  SourceFinder() {}

  /** Counts a frame, after scaling what was counted before. Silence changes nothing. */
  void add(Covariance frame, double keep) {
    if (frame.largestPower() < QUIETEST) {
      return;
    }
    for (int cell = 0; cell < CELLS; cell++) {
      votes[cell] *= keep;
    }
    double quietest = Math.max(QUIETEST, DYNAMIC_RANGE * frame.largestPower());
    int first = Math.max(NEIGHBOURS, (int) Math.ceil(LOWEST_HZ / frame.binHertz));
    int end = Math.min(frame.bins - NEIGHBOURS, (int) (HIGHEST_HZ / frame.binHertz));
    for (int bin = first; bin < end; bin++) {
      double left = around(frame.left, bin);
      double right = around(frame.right, bin);
      double power = left + right;
      double cross = around(frame.cross, bin);
      double impurity = Covariance.impurity(left, right, cross);
      if (power > quietest && impurity < MOST_IMPURITY) {
        double eighthRoot = Math.sqrt(Math.sqrt(Math.sqrt(power)));
        // High octaves have more bins, and would otherwise outvote the low.
        double crowding = Math.sqrt(bin * frame.binHertz + 240);
        vote(
            Math.atan2(right - left, 2 * cross) * 200 / Math.PI,
            eighthRoot / (LEAST_IMPURITY + impurity) / crowding);
      }
    }
  }

  /** The sources, strongest first. */
  public List<Source> sources() {
    return sources(List.of());
  }

  /** The sources, strongest first, with the benefit of the doubt for those that were shown. */
  public List<Source> sources(List<Source> shown) {
    double[] level = levels();
    List<Source> found = new ArrayList<>();
    for (int cell = 1; cell < CELLS - 1; cell++) {
      if (level[cell] > level[cell - 1] && level[cell] >= level[cell + 1]) {
        double position = summit(level, cell) / CELLS_PER_UNIT - REACH;
        boolean known = shown.stream().anyMatch(s -> Math.abs(s.position() - position) < 2);
        double prominence = level[cell] - Math.max(col(level, cell, -1), col(level, cell, 1));
        if (Math.abs(position) <= 100 + EDGE_TOLERANCE
            && prominence >= (known ? PROMINENCE_TO_STAY_DB : PROMINENCE_DB)) {
          found.add(
              new Source(Math.max(-100, Math.min(100, position)), Math.pow(10, level[cell] / 10)));
        }
      }
    }
    double strongest = found.stream().mapToDouble(Source::strength).max().orElse(1);
    return found.stream()
        .map(source -> new Source(source.position(), source.strength() / strongest))
        .sorted(Comparator.comparingDouble(Source::strength).reversed())
        .toList();
  }

  private static double around(float[] values, int bin) {
    double sum = 0;
    for (int i = bin - NEIGHBOURS; i <= bin + NEIGHBOURS; i++) {
      sum += values[i];
    }
    return sum;
  }

  private void vote(double position, double weight) {
    if (Math.abs(position) < REACH) {
      double at = (position + REACH) * CELLS_PER_UNIT;
      int cell = (int) at;
      votes[cell] += weight * (cell + 1 - at);
      votes[cell + 1] += weight * (at - cell);
    }
  }

  /** The histogram, smoothed, in decibels under its top. It is flat while nothing has voted. */
  private double[] levels() {
    double[] level = new double[CELLS];
    double top = Double.MIN_NORMAL;
    int reach = (int) Math.ceil(4 * BLUR_CELLS);
    for (int offset = -reach; offset <= reach; offset++) {
      double weight = Math.exp(-0.5 * offset * offset / (BLUR_CELLS * BLUR_CELLS));
      for (int cell = 0; cell < CELLS; cell++) {
        level[cell] += weight * votes[Math.max(0, Math.min(CELLS - 1, cell + offset))];
        top = Math.max(top, level[cell]);
      }
    }
    for (int cell = 0; cell < CELLS; cell++) {
      level[cell] = 10 * Math.log10(level[cell] / top + Math.pow(10, -FLOOR_DB / 10));
    }
    return level;
  }

  /** The top of the parabola through a peak and its two neighbours. */
  private static double summit(double[] level, int peak) {
    double before = level[peak - 1];
    double after = level[peak + 1];
    return peak + 0.5 * (before - after) / (before - 2 * level[peak] + after);
  }

  /** The lowest level on the way from a peak to higher ground, or to the end. */
  private static double col(double[] level, int peak, int step) {
    double lowest = level[peak];
    for (int cell = peak; cell >= 0 && cell < CELLS && level[cell] <= level[peak]; cell += step) {
      lowest = Math.min(lowest, level[cell]);
    }
    return lowest;
  }
}

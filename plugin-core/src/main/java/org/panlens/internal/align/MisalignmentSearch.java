package org.panlens.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the line in a {@link PhaseHistogram} that fits best, and then looks for reasons to doubt
 * it.
 *
 * <p>A wide mix also has sound off the line of 0°: a delayed double, spaced microphones, a widener.
 * What tells it from a faulty one is that something, be it only the bass, still lies on that line.
 */
final class MisalignmentSearch {
  private static final double STEP_MILLISECONDS = 0.004;
  private static final int STEPS = 256;

  private static final double BASS_TOP_HZ = 250;

  /** Fits run up to 1, for a lone source. Finished mixes have 0.1 to 0.7. */
  private static final double LEAST_FIT = 0.15;

  private static final double SURE_FIT = 0.5;
  private static final double LEAST_ADVANTAGE = 0.015;

  /** A ridge of this share is proof by itself, however little else fits. */
  private static final double CLEAR_RIDGE = 0.02;

  /** A ridge at 0° that is this many times what other lines have by chance is real. */
  private static final double RIDGE_OVER_CHANCE = 2.5;

  private final IntPredicate all;
  private final PhaseHistogram phases;
  private final PhaseHistogram fit;
  private final PhaseHistogram ridge;
  private final List<Misalignment> grid = new ArrayList<>();
  private final double[] fits;

  MisalignmentSearch(PhaseHistogram phases) {
    this.phases = phases;
    all = bin -> bin < phases.bins();
    double mean =
        IntStream.range(0, PhaseHistogram.CELLS)
            .mapToDouble(MisalignmentSearch::cusp)
            .average()
            .orElseThrow();
    fit = phases.convolved(cells -> (cusp(cells) - mean) / (cusp(0) - mean));
    ridge = phases.convolved(cells -> (cells <= 1 ? 1 : 0) - (cells <= 8 ? 3.0 / 17 : 0));
    for (boolean inverted : new boolean[] {false, true}) {
      for (int step = -STEPS; step <= STEPS; step++) {
        grid.add(new Misalignment(step * STEP_MILLISECONDS, inverted));
      }
    }
    fits = grid.stream().mapToDouble(misalignment -> fit.along(misalignment, all)).toArray();
  }

  /** Pointed, so that exactly panned sound decides where there is any, and broad for the rest. */
  private static double cusp(int cells) {
    double cell = Math.PI / PhaseHistogram.CELLS;
    return -Math.log(Math.pow(Math.sin(cells * cell), 2) + cell * cell);
  }

  /** The misalignment, or {@link Misalignment#NONE} unless it is beyond doubt. */
  Misalignment result() {
    int top =
        IntStream.range(0, fits.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> fits[i]))
            .orElseThrow();
    Misalignment best = refined(grid.get(top));
    boolean sure =
        !best.isNear(Misalignment.NONE)
            && fitsWell(best)
            && hasNoRival(top)
            && !somethingIsInLine(best)
            && theBassAgrees(best);
    return sure ? best : Misalignment.NONE;
  }

  private Misalignment refined(Misalignment rough) {
    return IntStream.rangeClosed(-40, 40)
        .mapToObj(
            n ->
                new Misalignment(
                    rough.milliseconds() + n * STEP_MILLISECONDS / 40, rough.inverted()))
        .max(Comparator.comparingDouble(misalignment -> fit.along(misalignment, all)))
        .orElseThrow();
  }

  private boolean fitsWell(Misalignment best) {
    double share = share(fit, best, all);
    return (share > LEAST_FIT || share(ridge, best, apart(best, 8)) > CLEAR_RIDGE)
        && share - share(fit, Misalignment.NONE, all) > LEAST_ADVANTAGE;
  }

  /** A few tones fit many lines about equally. */
  private boolean hasNoRival(int top) {
    int from = top;
    int to = top;
    while (from > 0 && fits[from - 1] > fits[top] / 2) {
      from--;
    }
    while (to < fits.length && fits[to] > fits[top] / 2) {
      to++;
    }
    return DoubleStream.concat(Arrays.stream(fits, 0, from), Arrays.stream(fits, to, fits.length))
        .allMatch(rival -> rival < 0.7 * fits[top]);
  }

  private boolean somethingIsInLine(Misalignment best) {
    double chance =
        grid.stream()
            .mapToDouble(misalignment -> Math.abs(ridge.along(misalignment, all)))
            .average()
            .orElseThrow();
    IntPredicate far = apart(best, 60);
    return ridge.along(Misalignment.NONE, apart(best, 8)) > RIDGE_OVER_CHANCE * chance
        || fit.along(Misalignment.NONE, far) > 0.15 * Math.abs(fit.along(best, far));
  }

  /** Bass is the last thing that a mix spreads, so a widener's inversion leaves it out. */
  private boolean theBassAgrees(Misalignment best) {
    IntPredicate bass = bin -> phases.hertz(bin) < BASS_TOP_HZ;
    double whole = share(fit, best, all);
    if (whole > SURE_FIT || phases.total(bass) < 0.03 * phases.total(all)) {
      return true;
    }
    double own = share(fit, best, bass);
    boolean invertedToo = own > 0.1 && (whole > 0.3 || own > 0.9 * whole);
    return own > share(fit, Misalignment.NONE, bass) - 0.05 && (!best.inverted() || invertedToo);
  }

  /** The bins in which a misalignment is at least so far from none. */
  private IntPredicate apart(Misalignment misalignment, double degrees) {
    return bin -> Math.abs(Math.IEEEremainder(phases.turns(misalignment, bin), 1)) >= degrees / 360;
  }

  private double share(PhaseHistogram of, Misalignment misalignment, IntPredicate bins) {
    return of.along(misalignment, bins) / (phases.total(bins) + Double.MIN_NORMAL);
  }
}

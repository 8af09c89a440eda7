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
 * sources are the peaks that stand out on a log scale, and by more than chance would explain. A
 * bass or a cymbal that drowns in the whole may still stand out, further, in its own register.
 */
public final class SourceFinder {
  private static final int NEIGHBOURS = 2;
  private static final double LOWEST_HZ = 20;
  private static final double HIGHEST_HZ = 15_000;
  private static final double MOST_IMPURITY = 0.05;
  private static final double LEAST_IMPURITY = 0.002;

  /** Under this power, or this share of a frame's largest, a bin is rounding noise. */
  private static final double QUIETEST = 1e-12;

  private static final double DYNAMIC_RANGE = 1e-8;

  /** The log scale flattens out at this share of the highest peak: 28 dB under it. */
  private static final double FLOOR = 0.0016;

  private static final double PROMINENCE_DB = 2;
  private static final double PROMINENCE_IN_REGISTER_DB = 9;
  private static final double BASS_TOP_HZ = 250;
  private static final double TREBLE_BOTTOM_HZ = 2000;
  private static final double DEVIATIONS = 3.5;

  /** A source already shown needs this share of the evidence, so that it does not flicker. */
  private static final double BENEFIT_OF_DOUBT = 0.75;

  /** Peaks this near, in position units, are the same source. */
  private static final double TOLERANCE = 4;

  private final Votes all = new Votes();
  private final List<Votes> registers = List.of(new Votes(), new Votes(), new Votes());

  SourceFinder() {}

  /** The sources, strongest first. */
  public List<Source> sources() {
    return sources(List.of());
  }

  /** The sources, strongest first, with the benefit of the doubt for those that were shown. */
  public List<Source> sources(List<Source> shown) {
    List<Source> found = new ArrayList<>();
    addPeaks(all, PROMINENCE_DB, shown, found);
    registers.forEach(register -> addPeaks(register, PROMINENCE_IN_REGISTER_DB, shown, found));
    found.sort(Comparator.comparingDouble(Source::strength).reversed());
    return found.stream()
        .map(source -> new Source(source.position(), source.strength() / found.get(0).strength()))
        .toList();
  }

  /** Counts a frame, after scaling what was counted before. Silence changes nothing. */
  void add(Covariance frame, double keep) {
    if (frame.largestPower() < QUIETEST) {
      return;
    }
    double quietest = Math.max(QUIETEST, DYNAMIC_RANGE * frame.largestPower());
    int first = Math.max(NEIGHBOURS, (int) Math.ceil(LOWEST_HZ / frame.binHertz));
    int end = Math.min(frame.bins - NEIGHBOURS, (int) (HIGHEST_HZ / frame.binHertz));
    for (int bin = first; bin < end; bin++) {
      double left = around(frame.left, bin);
      double right = around(frame.right, bin);
      double cross = around(frame.cross, bin);
      double impurity = Covariance.impurity(left, right, cross);
      if (left + right > quietest && impurity < MOST_IMPURITY) {
        double eighthRoot = Math.sqrt(Math.sqrt(Math.sqrt(left + right)));
        double hertz = bin * frame.binHertz;
        // High octaves have more bins, and would otherwise outvote the low.
        double weight = eighthRoot / (LEAST_IMPURITY + impurity) / Math.sqrt(hertz + 240);
        double position = Math.atan2(right - left, 2 * cross) * 200 / Math.PI;
        all.cast(position, weight);
        registers
            .get(hertz < BASS_TOP_HZ ? 0 : hertz < TREBLE_BOTTOM_HZ ? 1 : 2)
            .cast(position, weight);
      }
    }
    all.endFrame(keep);
    registers.forEach(register -> register.endFrame(keep));
  }

  private void addPeaks(Votes votes, double prominenceDb, List<Source> shown, List<Source> found) {
    double floor = FLOOR * all.largest();
    for (int peak : votes.peaks()) {
      double position = votes.summit(peak);
      double needed = isAmong(position, shown) ? BENEFIT_OF_DOUBT : 1;
      double height = votes.at(peak);
      double col = votes.col(peak);
      if (Math.abs(position) < 100 + TOLERANCE
          && !isAmong(position, found)
          && 10 * Math.log10((height + floor) / (col + floor)) >= needed * prominenceDb
          && height - col > needed * DEVIATIONS * votes.chance(peak)) {
        found.add(new Source(Math.max(-100, Math.min(100, position)), all.at(peak)));
      }
    }
  }

  private static boolean isAmong(double position, List<Source> sources) {
    return sources.stream().anyMatch(source -> Math.abs(source.position() - position) < TOLERANCE);
  }

  private static double around(float[] values, int bin) {
    double sum = 0;
    for (int i = bin - NEIGHBOURS; i <= bin + NEIGHBOURS; i++) {
      sum += values[i];
    }
    return sum;
  }
}

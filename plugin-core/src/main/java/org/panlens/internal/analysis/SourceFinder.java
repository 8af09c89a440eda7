package org.panlens.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the positions of panned sources.
 *
 * <p>Where one source sounds alone, the stereo covariance of a few neighbouring bins has rank one
 * and its direction is that source's position. Such bins are counted in histograms, the purer the
 * more heavily, and nearly regardless of level, so that a quiet source that is often alone counts.
 * The sources are the peaks that stand out on a log scale, and by more than chance would explain. A
 * bass or a cymbal that drowns in the whole may still stand out, further, in its own band.
 *
 * <p>There are three sets of histograms. The first counts every such bin, and only its sharp peaks
 * are accepted: those are dry sources. Under reverb a held note is pure too, but at a wrong
 * position. So the others count only bins that have just grown louder, as the direct sound comes
 * first: each bin by itself, which parts close sources, and a note's bins together, which places a
 * faint one better.
 */
public final class SourceFinder {
  private static final int NEIGHBOURS = 2;
  private static final double LOWEST_HZ = 20;
  private static final double HIGHEST_HZ = 15_000;
  private static final double MOST_IMPURITY = 0.04;
  private static final double LEAST_IMPURITY = 0.001;

  /** Under this power, or this share of a frame's largest, a bin is rounding noise. */
  private static final double QUIETEST = 1e-12;

  private static final double DYNAMIC_RANGE = 1e-8;

  /** The log scale flattens out at this share of the highest peak: 28 dB under it. */
  private static final double FLOOR = 0.0016;

  /** What a peak needs to be accepted. */
  private record Threshold(double prominenceDb, double deviations, double width) {}

  private static final double ANY_WIDTH = Double.POSITIVE_INFINITY;
  private static final Threshold SHARP = new Threshold(6, 3, 2.5);
  private static final Threshold DRY = new Threshold(6, 5, 5);
  private static final Threshold NOTES = new Threshold(3, 3, ANY_WIDTH);
  private static final Threshold NOTES_IN_BAND = new Threshold(4, 5, ANY_WIDTH);
  private static final Threshold ONSETS = new Threshold(2, 2, ANY_WIDTH);
  private static final Threshold ONSETS_IN_BAND = new Threshold(1, 3, ANY_WIDTH);

  /** Until a peak stands out by this much, all that has been heard may be diffuse. */
  private static final double FIRST_DEVIATIONS = 3.5;

  private static final double FIRST_DEVIATIONS_OF_NOTES = 4.5;

  /** A peak needs only this much to count towards the position of a source near it. */
  private static final double SUPPORT_DEVIATIONS = 0.4;

  /** A source already shown needs this share of the evidence, so that it does not flicker. */
  private static final double HYSTERESIS = 0.75;

  /** Peaks this near, in position units, are the same source. */
  private static final double TOLERANCE = 3;

  private final BandHistograms dry = new BandHistograms(1);
  private final BandHistograms onsets = new BandHistograms(1);
  private final BandHistograms notes = new BandHistograms(3);

  /** The power around each bin, one and two frames ago. */
  private final double[] last;

  private final double[] beforeLast;

  SourceFinder(int bins) {
    last = new double[bins];
    beforeLast = new double[bins];
  }

  /** The sources, strongest first. */
  public List<PannedSource> sources() {
    return sources(List.of());
  }

  /** The sources, strongest first, with a lower threshold for those that were shown. */
  public List<PannedSource> sources(List<PannedSource> shown) {
    List<PannedSource> found = new ArrayList<>();
    if (standsOut(dry, FIRST_DEVIATIONS) || standsOut(notes, FIRST_DEVIATIONS_OF_NOTES)) {
      List<PositionHistogram.Peak> supporting =
          Stream.of(dry, onsets, notes)
              .flatMap(set -> Stream.concat(Stream.of(set.all), set.bands.stream()))
              .flatMap(histogram -> histogram.peaks().stream())
              .filter(peak -> peak.deviations() > SUPPORT_DEVIATIONS)
              .toList();
      // The surer positions first: a later peak nearby is taken for the same source.
      addPeaks(dry, List.of(dry.all), DRY, List.of(), shown, found);
      addPeaks(dry, dry.bands, DRY, List.of(), shown, found);
      addPeaks(dry, List.of(dry.all), SHARP, List.of(), shown, found);
      addPeaks(onsets, List.of(onsets.all), ONSETS, supporting, shown, found);
      addPeaks(notes, List.of(notes.all), NOTES, supporting, shown, found);
      addPeaks(onsets, onsets.bands, ONSETS_IN_BAND, supporting, shown, found);
      addPeaks(notes, notes.bands, NOTES_IN_BAND, supporting, shown, found);
    }
    found.sort(Comparator.comparingDouble(PannedSource::strength).reversed());
    return found.stream()
        .map(
            source ->
                new PannedSource(source.position(), source.strength() / found.get(0).strength()))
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
      double power = left + right;
      double impurity = Covariance.impurity(left, right, cross);
      if (power > quietest && impurity < MOST_IMPURITY) {

        double rise = beforeLast[bin] > 0 ? Math.max(0, 1 - beforeLast[bin] / power) : 0;
        count(
            bin * frame.binHertz,
            Math.atan2(right - left, 2 * cross) * 200 / Math.PI,
            power,
            impurity,
            rise);
      }
      beforeLast[bin] = last[bin];
      last[bin] = power;
    }
    dry.endFrame(keep);
    onsets.endFrame(keep);
    notes.endFrame(keep);
  }

  private void count(double hertz, double position, double power, double impurity, double rise) {
    // High octaves have more bins, and would otherwise outweigh the low.
    double tilt = Math.sqrt(hertz + 240);
    double purity = 1 / (LEAST_IMPURITY + impurity);
    dry.add(hertz, position, Math.sqrt(Math.sqrt(Math.sqrt(power))) * purity / tilt);
    double onset = rise * rise * rise * rise * purity / Math.sqrt(tilt);
    onsets.add(hertz, position, onset);
    notes.add(hertz, position, rise * onset);
  }

  private void addPeaks(
      BandHistograms set,
      List<PositionHistogram> histograms,
      Threshold threshold,
      List<PositionHistogram.Peak> supporting,
      List<PannedSource> shown,
      List<PannedSource> found) {
    double floor = FLOOR * set.all.largest();
    for (PositionHistogram histogram : histograms) {
      for (PositionHistogram.Peak peak : histogram.peaks()) {
        double needed = isAmong(peak.position(), shown) ? HYSTERESIS : 1;
        if (Math.abs(peak.position()) < 100 + TOLERANCE
            && !isAmong(peak.position(), found)
            && peak.prominenceDb(floor) >= needed * threshold.prominenceDb()
            && peak.deviations() > needed * threshold.deviations()
            && peak.width() <= threshold.width()) {
          double position = weightedPosition(peak, supporting);
          if (!isAmong(position, found)) {
            found.add(
                new PannedSource(
                    Math.max(-100, Math.min(100, position)),
                    dry.all.at(position) + Double.MIN_NORMAL));
          }
        }
      }
    }
  }

  /**
   * The mean position of the peaks near one, in any histogram: the surer and sharper, the
   * weightier.
   */
  private static double weightedPosition(
      PositionHistogram.Peak peak, List<PositionHistogram.Peak> supporting) {
    double sum = 0;
    double weights = 0;
    for (PositionHistogram.Peak near : supporting) {
      if (Math.abs(near.position() - peak.position()) < TOLERANCE) {
        sum += near.position() * near.deviations() / near.width();
        weights += near.deviations() / near.width();
      }
    }
    return weights > 0 ? sum / weights : peak.position();
  }

  private static boolean standsOut(BandHistograms set, double deviations) {
    return set.all.peaks().stream().anyMatch(peak -> peak.deviations() > deviations);
  }

  private static boolean isAmong(double position, List<PannedSource> sources) {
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

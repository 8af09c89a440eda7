package org.panlens.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the positions of panned sources.
 *
 * <p>Where one source sounds alone, the stereo covariance of a few neighbouring bins has rank one
 * and its direction is that source's position. Such bins vote in histograms, the purer the more
 * heavily, and nearly regardless of level, so that a quiet source that is often alone counts. The
 * sources are the peaks that stand out on a log scale, and by more than chance would explain. A
 * bass or a cymbal that drowns in the whole may still stand out, further, in its own register.
 *
 * <p>There are three polls. In the first every such bin votes, and only sharp peaks are believed:
 * those are dry sources. Under reverb a held note is pure too, but at a wrong position. So in the
 * others only bins that have just grown louder vote, as the direct sound comes first: each bin for
 * itself, which parts close sources, and a note's bins together, which places a faint one better.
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

  /** What a peak needs to be believed. */
  private record Bar(double prominenceDb, double deviations, double width) {}

  private static final double ANY_WIDTH = Double.POSITIVE_INFINITY;
  private static final Bar NEEDLE = new Bar(6, 3, 2.5);
  private static final Bar DRY = new Bar(6, 5, 5);
  private static final Bar NOTES = new Bar(3, 3, ANY_WIDTH);
  private static final Bar NOTES_IN_REGISTER = new Bar(4, 5, ANY_WIDTH);
  private static final Bar ONSETS = new Bar(2, 2, ANY_WIDTH);
  private static final Bar ONSETS_IN_REGISTER = new Bar(1, 3, ANY_WIDTH);

  /** Until a peak stands out by this much, all that has been heard may be diffuse. */
  private static final double FIRST_DEVIATIONS = 3.5;

  private static final double FIRST_DEVIATIONS_OF_NOTES = 4.5;

  /** A peak needs only this much to have a say in where a source near it lies. */
  private static final double WITNESS_DEVIATIONS = 0.4;

  /** A source already shown needs this share of the evidence, so that it does not flicker. */
  private static final double BENEFIT_OF_DOUBT = 0.75;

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

  /** The sources, strongest first, with the benefit of the doubt for those that were shown. */
  public List<PannedSource> sources(List<PannedSource> shown) {
    List<PannedSource> found = new ArrayList<>();
    if (standsOut(dry, FIRST_DEVIATIONS) || standsOut(notes, FIRST_DEVIATIONS_OF_NOTES)) {
      List<PositionHistogram.Peak> witnesses =
          Stream.of(dry, onsets, notes)
              .flatMap(poll -> Stream.concat(Stream.of(poll.all), poll.registers.stream()))
              .flatMap(votes -> votes.peaks().stream())
              .filter(peak -> peak.deviations() > WITNESS_DEVIATIONS)
              .toList();
      // The surer positions first: a later peak nearby is taken for the same source.
      addPeaks(dry, List.of(dry.all), DRY, List.of(), shown, found);
      addPeaks(dry, dry.registers, DRY, List.of(), shown, found);
      addPeaks(dry, List.of(dry.all), NEEDLE, List.of(), shown, found);
      addPeaks(onsets, List.of(onsets.all), ONSETS, witnesses, shown, found);
      addPeaks(notes, List.of(notes.all), NOTES, witnesses, shown, found);
      addPeaks(onsets, onsets.registers, ONSETS_IN_REGISTER, witnesses, shown, found);
      addPeaks(notes, notes.registers, NOTES_IN_REGISTER, witnesses, shown, found);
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

        double fresh = beforeLast[bin] > 0 ? Math.max(0, 1 - beforeLast[bin] / power) : 0;
        vote(
            bin * frame.binHertz,
            Math.atan2(right - left, 2 * cross) * 200 / Math.PI,
            power,
            impurity,
            fresh);
      }
      beforeLast[bin] = last[bin];
      last[bin] = power;
    }
    dry.endFrame(keep);
    onsets.endFrame(keep);
    notes.endFrame(keep);
  }

  private void vote(double hertz, double position, double power, double impurity, double fresh) {
    // High octaves have more bins, and would otherwise outvote the low.
    double tilt = Math.sqrt(hertz + 240);
    double purity = 1 / (LEAST_IMPURITY + impurity);
    dry.cast(hertz, position, Math.sqrt(Math.sqrt(Math.sqrt(power))) * purity / tilt);
    double onset = fresh * fresh * fresh * fresh * purity / Math.sqrt(tilt);
    onsets.cast(hertz, position, onset);
    notes.cast(hertz, position, fresh * onset);
  }

  private void addPeaks(
      BandHistograms poll,
      List<PositionHistogram> histograms,
      Bar bar,
      List<PositionHistogram.Peak> witnesses,
      List<PannedSource> shown,
      List<PannedSource> found) {
    double floor = FLOOR * poll.all.largest();
    for (PositionHistogram votes : histograms) {
      for (PositionHistogram.Peak peak : votes.peaks()) {
        double needed = isAmong(peak.position(), shown) ? BENEFIT_OF_DOUBT : 1;
        if (Math.abs(peak.position()) < 100 + TOLERANCE
            && !isAmong(peak.position(), found)
            && peak.prominenceDb(floor) >= needed * bar.prominenceDb()
            && peak.deviations() > needed * bar.deviations()
            && peak.width() <= bar.width()) {
          double position = consensus(peak, witnesses);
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
  private static double consensus(
      PositionHistogram.Peak peak, List<PositionHistogram.Peak> witnesses) {
    double sum = 0;
    double weights = 0;
    for (PositionHistogram.Peak witness : witnesses) {
      if (Math.abs(witness.position() - peak.position()) < TOLERANCE) {
        sum += witness.position() * witness.deviations() / witness.width();
        weights += witness.deviations() / witness.width();
      }
    }
    return weights > 0 ? sum / weights : peak.position();
  }

  private static boolean standsOut(BandHistograms poll, double deviations) {
    return poll.all.peaks().stream().anyMatch(peak -> peak.deviations() > deviations);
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

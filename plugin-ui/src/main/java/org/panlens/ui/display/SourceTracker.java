package org.panlens.ui.display;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panlens.internal.analysis.PannedSource;

/**
 * The sources on show. They stay while the finder loses them for a moment, so that they hold still
 * to be clicked.
 */
final class SourceTracker {
  /** Within this many position units a source is the same one. */
  private static final double SAME = 5;

  /** A mark moves once the mean of its source's positions, over so long, is this far from it. */
  private static final double MEAN_SECONDS = 8;

  private static final double MOVED = 0.7;

  /**
   * Seconds of music for which a source must be found without a break: a strong one, and another.
   */
  private static final double STRONG_CONFIRM_SECONDS = 0.5;

  private static final double CONFIRM_SECONDS = 3;
  private static final double STRONG = 0.2;

  /** Seconds of music for which a mark outstays its source, except in the view of the song. */
  private static final double HOLD_SECONDS = 20;

  private static final int MOST = 10;

  private static final class Mark {
    double mean;
    double position;
    double strength;
    double found;
    double lost;
    boolean confirmed;

    Mark(double position) {
      mean = position;
    }

    void find(PannedSource source, double seconds) {
      found += seconds;
      lost = 0;
      strength = source.strength();
      mean += (source.position() - mean) * Math.min(1, seconds / Math.min(found, MEAN_SECONDS));
      if (!confirmed || Math.abs(mean - position) > MOVED) {
        position = Math.rint(mean);
      }
      confirmed |= found >= (strength > STRONG ? STRONG_CONFIRM_SECONDS : CONFIRM_SECONDS);
    }
  }

  private final List<Mark> marks = new ArrayList<>();

  /** Takes what the finder says, strongest first, after some more music. */
  void follow(List<PannedSource> sources, double seconds) {
    marks.forEach(mark -> mark.lost += seconds);
    for (PannedSource source : sources) {
      Mark mark = markOf(source);
      if (mark.lost > 0 || mark.found == 0) {
        mark.find(source, seconds);
      }
    }
    marks.removeIf(mark -> !mark.confirmed && mark.lost > 0);
  }

  /** Strongest first. */
  List<PannedSource> shown(boolean wholeSong) {
    return marks.stream()
        .filter(mark -> mark.confirmed && (wholeSong || mark.lost <= HOLD_SECONDS))
        .sorted(Comparator.comparingDouble(mark -> -mark.found))
        .limit(MOST)
        .map(mark -> new PannedSource(mark.position, mark.strength))
        .sorted(Comparator.comparingDouble(PannedSource::strength).reversed())
        .toList();
  }

  /** The oldest mark that is near, or a new one. */
  private Mark markOf(PannedSource source) {
    for (Mark mark : marks) {
      if (Math.abs(mark.mean - source.position()) < SAME) {
        return mark;
      }
    }
    Mark fresh = new Mark(source.position());
    marks.add(fresh);
    return fresh;
  }
}

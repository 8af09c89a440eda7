package org.panlens.ui.display;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.panlens.internal.analysis.Source;

/** The sources on show. They outlast the finder's doubts, so that they hold still to be clicked. */
final class Marks {
  /**
   * Position units: within this a source is the same one, and within the other it has not moved.
   */
  private static final double SAME = 3.5;

  private static final double UNMOVED = 0.8;

  /** Seconds of music: how long a source must have been found, and how long its mark then stays. */
  private static final double PROOF = 1;

  private static final double STAY = 20;

  /** One found for this long stays in the view of the song, and after so many the weakest goes. */
  private static final double PROOF_FOR_SONG = 4;

  private static final int MOST = 12;

  private record Mark(Source source, double found, double lost) {}

  private final List<Mark> marks = new ArrayList<>();

  /** Takes what the finder says after some more music. */
  void follow(List<Source> sources, double seconds) {
    List<Source> fresh = new ArrayList<>(sources);
    marks.replaceAll(
        mark -> {
          Optional<Source> again =
              sources.stream()
                  .filter(source -> distance(source, mark) < SAME)
                  .min(Comparator.comparingDouble(source -> distance(source, mark)));
          fresh.removeIf(source -> distance(source, mark) < SAME);
          return again
              .map(source -> new Mark(steadied(source, mark), mark.found() + seconds, 0))
              .orElse(new Mark(mark.source(), mark.found(), mark.lost() + seconds));
        });
    fresh.forEach(source -> marks.add(new Mark(source, seconds, 0)));
    marks.removeIf(
        mark ->
            mark.found() < PROOF
                ? mark.lost() > 0
                : mark.found() < PROOF_FOR_SONG && mark.lost() > STAY);
  }

  /** Strongest first. */
  List<Source> shown(boolean wholeSong) {
    return marks.stream()
        .filter(mark -> mark.found() >= PROOF && (wholeSong || mark.lost() <= STAY))
        .map(Mark::source)
        .sorted(Comparator.comparingDouble(Source::strength).reversed())
        .limit(MOST)
        .toList();
  }

  private static Source steadied(Source source, Mark mark) {
    boolean moved = Math.abs(source.position() - Math.rint(mark.source().position())) > UNMOVED;
    return new Source(moved ? source.position() : mark.source().position(), source.strength());
  }

  private static double distance(Source source, Mark mark) {
    return Math.abs(source.position() - mark.source().position());
  }
}

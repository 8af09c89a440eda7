package org.panlens.ui.display;

import java.util.Optional;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.analysis.LongTermAverage;
import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.internal.analysis.PannedSource;

/** All that has been learnt of the input since the display last started afresh. */
final class InputAnalysis {
  private static final double INTERVAL_SECONDS = 0.25;

  /** The voice's mark holds still within this many position units. */
  private static final double VOICE_MOVED = 3;

  final MixAnalysis recent;
  final LongTermAverage song;
  final SourceTracker marks = new SourceTracker();

  /** Where the voice was last heard. It stays, as a song's singer comes back. */
  Optional<PannedSource> voice = Optional.empty();

  /** What it corrects. What was learnt under another alignment is of no use. */
  final Misalignment misalignment;

  private double sinceUpdate;

  InputAnalysis(double sampleRate, Misalignment misalignment) {
    this.misalignment = misalignment;
    recent = MixAnalysis.live(sampleRate);
    recent.align(misalignment);
    song = new LongTermAverage(sampleRate);
  }

  /** Notes that {@link #recent} has had some more music. Returns whether the rest has changed. */
  boolean heard(double seconds) {
    sinceUpdate += seconds;
    if (sinceUpdate < INTERVAL_SECONDS) {
      return false;
    }
    song.add(recent.spectrum(), sinceUpdate);
    marks.follow(recent.finder().sources(marks.shown(false)), sinceUpdate);
    recent
        .voice()
        .filter(
            now ->
                voice
                    .filter(shown -> Math.abs(shown.position() - now.position()) < VOICE_MOVED)
                    .isEmpty())
        .ifPresent(now -> voice = Optional.of(now));
    sinceUpdate = 0;
    return true;
  }
}

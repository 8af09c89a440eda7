package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The playing of one file. No method blocks. */
public interface Transport {

  /** The length of a loop that is made with one click. */
  double USUAL_LOOP_SECONDS = 8;

  Path file();

  double seconds();

  /** The place being heard, in seconds. */
  double position();

  boolean playing();

  void setPlaying(boolean playing);

  void seek(double seconds);

  /** The stretch that repeats, unless the whole file does. */
  Optional<TimeSpan> loop();

  void setLoop(Optional<TimeSpan> loop);

  /** The stretches in which the settings act, in order. With none, they act on the whole file. */
  List<TimeSpan> ranges();

  void setRanges(List<TimeSpan> ranges);

  /** The file's loudness from start to end, as heights from 0 to 1. */
  float[] overview();

  /** The file's name. */
  default String title() {
    return String.valueOf(file().getFileName());
  }

  /**
   * A file beside this one: of its kind if that loses nothing or has a picture, and otherwise WAV.
   */
  default Path suggestedExport() {
    boolean keepsKind = title().matches("(?i).*\\.(wav|flac|aiff?|mp4|m4v|mov|mkv|webm)");
    return file()
        .resolveSibling(
            title().replaceFirst("(\\.[^.]*)?$", keepsKind ? "-panlens$1" : "-panlens.wav"));
  }

  default void playOrPause() {
    setPlaying(!playing());
  }

  /** Goes to the start of the loop, or of the file. */
  default void rewind() {
    seek(loop().map(TimeSpan::from).orElse(0.0));
  }

  /** Loops between two times, in either order, unless they are too close to mean that. */
  default void loopBetween(double one, double other) {
    TimeSpan.between(one, other, seconds()).ifPresent(span -> setLoop(Optional.of(span)));
  }

  /** Starts the loop at the playhead. It keeps its end if that still lies ahead. */
  default void loopFromHere() {
    loopBetween(
        position(), loop().map(TimeSpan::to).filter(to -> to > position()).orElse(seconds()));
  }

  default void loopToHere() {
    loopBetween(
        loop().map(TimeSpan::from).filter(from -> from < position()).orElse(0.0), position());
    rewind();
  }

  default void toggleLoop() {
    if (loop().isPresent()) {
      setLoop(Optional.empty());
    } else {
      loopBetween(position(), position() + USUAL_LOOP_SECONDS);
    }
  }
}

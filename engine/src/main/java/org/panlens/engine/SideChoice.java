package org.panlens.engine;

import org.jspecify.annotations.Nullable;
import org.panlens.link.EditorHost.Side.State;
import org.panlens.side.SideFile;
import org.panlens.side.SideStatus;

/** One choice of a side file: made by the loader's thread, used by the audio thread. */
final class SideChoice {
  final int serial;
  final @Nullable SideFile file;
  final double offsetSeconds;

  /** Why there is no file although one was chosen; otherwise empty. */
  final String failure;

  /** What the audio thread has found. */
  volatile SideStatus fit = SideStatus.WAITING;

  SideChoice(int serial, @Nullable SideFile file, double offsetSeconds, String failure) {
    this.serial = serial;
    this.file = file;
    this.offsetSeconds = offsetSeconds;
    this.failure = failure;
  }

  State state() {
    if (file == null) {
      return failure.isEmpty() ? State.NONE : State.FAILED;
    }
    return switch (fit) {
      case NO_FILE, WAITING -> State.READY;
      case MATCHING -> State.MATCHING;
      case MISMATCH -> State.MISMATCHED;
      case OUTSIDE_SONG -> State.OUTSIDE;
    };
  }
}

package org.panlens.ui;

import org.panlens.ui.model.Change;

/**
 * How often the editor draws. Without a graphics card, drawing takes processor time that the audio
 * may need, so there it is brisk only under the user's hand.
 */
final class Pace {
  private static final double FULL = 1.0 / 60;
  private static final double HANDLED = 1.0 / 33;
  private static final double WATCHED = 1.0 / 12;

  /** For what lies around the display, such as a knob that automation turns. */
  private static final double WATCHED_SURROUNDS = 1.0 / 4.5;

  private final boolean software;
  private double sinceAll = WATCHED_SURROUNDS;
  private boolean owed;

  Pace(boolean software) {
    this.software = software;
  }

  /** The seconds from one picture to the next. */
  double period(boolean handled) {
    return !software ? FULL : handled ? HANDLED : WATCHED;
  }

  /** Whether this picture is of the whole window, rather than of what moves with the music. */
  boolean drawsAll(double seconds, boolean handled, Change change) {
    sinceAll += seconds;
    owed |= change == Change.ANYTHING;
    if (!handled && !(owed && (!software || sinceAll >= WATCHED_SURROUNDS))) {
      return false;
    }
    owed = false;
    sinceAll = 0;
    return true;
  }
}

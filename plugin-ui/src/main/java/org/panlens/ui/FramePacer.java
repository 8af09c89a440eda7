package org.panlens.ui;

import org.panlens.ui.model.Redraw;

/**
 * How often the editor draws. Without a graphics card, drawing takes processor time that the audio
 * may need, so there it draws often only while the user interacts.
 */
final class FramePacer {
  private static final double FULL = 1.0 / 60;
  private static final double INTERACTING = 1.0 / 33;
  private static final double IDLE_AT_BEST = 1.0 / 12;
  private static final double IDLE_AT_WORST = 1.0 / 5;

  /** How much of the time drawing may take, between those two. */
  private static final double SHARE = 0.25;

  /** In periods, for what lies around the display, such as a knob that automation turns. */
  private static final double FULL_REDRAW_PERIODS = 2.6;

  private final boolean software;
  private double sinceAll = Double.POSITIVE_INFINITY;
  private double drawing;
  private boolean fullRedrawDue;

  FramePacer(boolean software) {
    this.software = software;
  }

  /** The seconds from one picture to the next. */
  double period(boolean interacting) {
    if (!software) {
      return FULL;
    }
    return interacting
        ? INTERACTING
        : Math.max(IDLE_AT_BEST, Math.min(IDLE_AT_WORST, drawing / SHARE));
  }

  /** Notes how long a picture took. */
  void drew(double seconds) {
    drawing += 0.2 * (Math.min(seconds, IDLE_AT_WORST) - drawing);
  }

  /** Whether this picture is of the whole window, rather than of what moves with the music. */
  boolean drawsAll(double seconds, boolean interacting, Redraw change) {
    sinceAll += seconds;
    fullRedrawDue |= change == Redraw.ANYTHING;
    if (!interacting
        && !(fullRedrawDue && (!software || sinceAll >= FULL_REDRAW_PERIODS * period(false)))) {
      return false;
    }
    fullRedrawDue = false;
    sinceAll = 0;
    return true;
  }
}

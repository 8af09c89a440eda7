package org.panlens.ui.model;

/** How much of what is on show has changed. */
public enum Redraw {
  NOTHING,
  /** Only what moves with the music: the display, the histograms and the playhead. */
  MUSIC,
  ANYTHING
}

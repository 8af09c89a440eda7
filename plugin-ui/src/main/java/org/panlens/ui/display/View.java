package org.panlens.ui.display;

/** Which sound the display shows. */
public enum View {
  INPUT,
  OUTPUT,
  /** The output, with what the zones took away and what they added. */
  BOTH,
  /** All of the input that has been heard. */
  SONG
}

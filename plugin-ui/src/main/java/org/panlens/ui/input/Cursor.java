package org.panlens.ui.input;

/** The shape of the pointer. */
public enum Cursor {
  ARROW,
  HAND,
  TEXT,
  HORIZONTAL,
  VERTICAL,
  DIAGONAL,
  MOVE
}

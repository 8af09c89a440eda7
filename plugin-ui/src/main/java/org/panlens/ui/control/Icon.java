package org.panlens.ui.control;

/** The small pictures on buttons and in lists. */
public enum Icon {
  NONE,
  UNDO,
  REDO,
  PREVIOUS,
  NEXT,
  UP,
  DOWN,
  POWER,
  HEADPHONES,
  FREEZE,
  PLAY,
  PAUSE,
  REWIND,
  FOLDER,
  FILE,
  HOME,
  CLOSE,
  CHECK,
  COPY
}

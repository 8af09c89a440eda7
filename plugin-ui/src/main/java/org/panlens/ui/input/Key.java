package org.panlens.ui.input;

/** The keys that mean something to the editor. */
public enum Key {
  A,
  B,
  D,
  E,
  F,
  I,
  L,
  O,
  V,
  Y,
  Z,
  ONE,
  TWO,
  THREE,
  FOUR,
  F2,
  TAB,
  /** The menu key, or Shift+F10. */
  MENU,
  SPACE,
  ENTER,
  ESCAPE,
  BACKSPACE,
  DELETE,
  LEFT,
  RIGHT,
  UP,
  DOWN,
  HOME,
  END,
  OTHER
}

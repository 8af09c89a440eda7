package org.panlens.ui.input;

/**
 * Where the pointer is, in logical pixels, and which modifiers are down.
 *
 * @param scale physical pixels to a logical one
 * @param fine whether Shift is down, which slows a drag
 * @param control whether Ctrl is down
 */
public record Pointer(double x, double y, double scale, boolean fine, boolean control) {
  /** A pointer that is over nothing. */
  public static final Pointer AWAY = new Pointer(-1, -1, 1, false, false);
}

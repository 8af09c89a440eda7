package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;

/** Something on screen. */
public interface Element {
  Box box();

  /** Draws it. This changes nothing in the model. */
  void paint(Canvas canvas, InputState input);

  /**
   * Whether it moves with the music. Then it, or what lies under it, is opaque all over its box.
   */
  default boolean isLive() {
    return false;
  }
}

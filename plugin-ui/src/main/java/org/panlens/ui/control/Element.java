package org.panlens.ui.control;

import org.panlens.ui.draw.Box;

/** Something on screen. */
public interface Element {
  Box box();

  /**
   * Whether it moves with the music. Then it, or what lies under it, is opaque all over its box.
   */
  default boolean isLive() {
    return false;
  }
}

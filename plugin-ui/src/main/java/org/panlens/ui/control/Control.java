package org.panlens.ui.control;

import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;

/** An element that answers the pointer. */
public interface Control extends Element {

  /** A name that stays the same from one layout to the next. */
  String id();

  /** One line on what it does, for the status line. */
  default String help() {
    return "";
  }

  default Cursor cursor() {
    return Cursor.ARROW;
  }

  default boolean contains(Pointer pointer) {
    return box().contains(pointer.x(), pointer.y());
  }

  default Drag press(Pointer pointer) {
    return Drag.NONE;
  }

  /** Takes the second press of a double click. */
  default Drag pressAgain(Pointer pointer) {
    return press(pointer);
  }

  default void scroll(Pointer pointer, double notches) {}
}

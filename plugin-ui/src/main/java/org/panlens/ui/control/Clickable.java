package org.panlens.ui.control;

import java.util.Optional;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;

/** A control that acts when it is pressed, or on Enter. */
interface Clickable extends Control {
  void click();

  @Override
  default Cursor cursor() {
    return Cursor.HAND;
  }

  @Override
  default Drag press(Pointer pointer) {
    click();
    return Drag.NONE;
  }

  @Override
  default Optional<Runnable> action(KeyStroke stroke) {
    return Control.onEnter(stroke, this::click);
  }
}

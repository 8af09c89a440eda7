package org.panlens.ui.control;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.panlens.param.Parameter;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;

/** An element that answers the pointer. */
public interface Control extends Element {

  /** A name that stays the same from one layout to the next. One of a kind goes by its class. */
  default String id() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** One line on what it does, for the status line. */
  default String help() {
    return "";
  }

  default Cursor cursor() {
    return Cursor.ARROW;
  }

  default boolean contains(Pointer pointer) {
    return box().contains(pointer);
  }

  default Drag press(Pointer pointer) {
    return Drag.NONE;
  }

  /** Takes the second press of a double click. */
  default Drag pressAgain(Pointer pointer) {
    return press(pointer);
  }

  default void scroll(Pointer pointer, double notches) {}

  /** The parameter that it sets, if there is just one. */
  default Optional<Parameter> sets() {
    return Optional.empty();
  }

  /** The zone that it stands for, if any. */
  default OptionalInt zone() {
    return OptionalInt.empty();
  }

  /** What a key does while it has the keyboard's focus. Tab stops where Enter does something. */
  default Optional<Runnable> action(KeyStroke stroke) {
    return Optional.empty();
  }

  /** An {@link #action} for Enter alone. */
  static Optional<Runnable> onEnter(KeyStroke stroke, Runnable action) {
    return stroke.key() == Key.ENTER ? Optional.of(action) : Optional.empty();
  }
}

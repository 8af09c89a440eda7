package org.panlens.ui.control;

import java.util.function.Consumer;
import org.panlens.ui.input.Pointer;

/**
 * What follows a press: an action for each new place of the pointer, and one when the button comes
 * up.
 */
public record Drag(Consumer<Pointer> move, Consumer<Pointer> release) {
  static final Drag NONE = onMove(pointer -> {});

  static Drag onMove(Consumer<Pointer> action) {
    return new Drag(action, pointer -> {});
  }

  static Drag onRelease(Consumer<Pointer> action) {
    return new Drag(pointer -> {}, action);
  }

  /** A drag that acts on the place of the press too. */
  static Drag from(Pointer press, Consumer<Pointer> action) {
    action.accept(press);
    return onMove(action);
  }
}

package org.panlens.ui.control;

import java.util.function.Consumer;
import org.panlens.ui.input.Pointer;

/** What follows a press, until the button comes up. */
public interface Drag {
  Drag NONE = new Drag() {};

  default void move(Pointer pointer) {}

  default void release(Pointer pointer) {}

  /** A drag that does nothing until it ends. */
  static Drag onRelease(Consumer<Pointer> action) {
    return new Drag() {
      @Override
      public void release(Pointer pointer) {
        action.accept(pointer);
      }
    };
  }

  /** A drag that acts on each new place of the pointer. */
  static Drag onMove(Consumer<Pointer> action) {
    return new Drag() {
      @Override
      public void move(Pointer pointer) {
        action.accept(pointer);
      }
    };
  }
}

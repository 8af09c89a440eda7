package org.panlens.ui.control;

import java.util.Optional;
import org.panlens.param.Parameter;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Gesture;
import org.panlens.ui.model.ValueSteps;

/** A knob or a fader: a drag or the wheel sets its parameter, and a double click resets it. */
interface ValueControl extends Control {
  Edits edits();

  Parameter parameter();

  /** The value that a drag reaches from another, before it is rounded. */
  double dragged(double start, EditDrag.Travel travel);

  @Override
  default String id() {
    return parameter().id();
  }

  @Override
  default Cursor cursor() {
    return Cursor.VERTICAL;
  }

  @Override
  default Drag press(Pointer pointer) {
    if (pointer.control()) {
      return pressAgain(pointer);
    }
    Parameter parameter = parameter();
    double start = edits().get(parameter);
    Gesture gesture = edits().begin().hold(parameter);
    return EditDrag.of(
        gesture,
        pointer,
        travel ->
            gesture.set(
                parameter, ValueSteps.round(parameter, dragged(start, travel), travel.fine())));
  }

  @Override
  default Drag pressAgain(Pointer pointer) {
    edits().set(parameter(), parameter().defaultValue());
    return Drag.NONE;
  }

  @Override
  default void scroll(Pointer pointer, double notches) {
    edits().turn(parameter(), notches, pointer.fine());
  }

  @Override
  default Optional<Parameter> sets() {
    return Optional.of(parameter());
  }
}

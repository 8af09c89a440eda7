package org.panlens.ui.control;

import java.util.Optional;
import org.panlens.param.Parameter;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Gesture;
import org.panlens.ui.model.Inactivity;
import org.panlens.ui.model.Steps;

/**
 * A knob with its name above it. An inactive one can still be set, ready for when it counts.
 *
 * @param active whether it has any effect under the other settings
 */
public record Knob(
    Edits edits, Parameter parameter, String name, Box box, int colour, boolean active)
    implements Control {
  /** A drag of this many logical pixels covers the whole range. */
  private static final double TRAVEL = 240;

  @Override
  public String id() {
    return parameter.id();
  }

  /** How far it is turned, from 0 to 1. */
  public double fraction() {
    return parameter.normalise(edits.get(parameter));
  }

  /** The fraction from which its arc grows: where it does nothing, if there is such a place. */
  public double origin() {
    return switch (parameter.unit()) {
      case WIDTH, SLOPE -> 0;
      default -> parameter.normalise(parameter.defaultValue());
    };
  }

  @Override
  public String help() {
    return active
        ? parameter.help() + " Shift for fine, double-click to reset."
        : name + " has no effect now: " + Inactivity.reason(edits.settings(), parameter) + ".";
  }

  @Override
  public Cursor cursor() {
    return Cursor.VERTICAL;
  }

  @Override
  public Drag press(Pointer pointer) {
    if (pointer.control()) {
      return pressAgain(pointer);
    }
    double start = fraction();
    Gesture gesture = edits.begin().hold(parameter);
    return new EditDrag(
        gesture,
        pointer,
        travel -> {
          double value = parameter.denormalise(start + (travel.across() - travel.down()) / TRAVEL);
          gesture.set(parameter, Steps.round(parameter, value, travel.fine()));
        });
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    edits.set(parameter, parameter.defaultValue());
    return Drag.NONE;
  }

  @Override
  public void scroll(Pointer pointer, double notches) {
    edits.turn(parameter, notches, pointer.fine());
  }

  @Override
  public Optional<Parameter> sets() {
    return Optional.of(parameter);
  }
}

package org.panlens.ui.control;

import java.util.function.Consumer;
import org.panlens.PanlensException;
import org.panlens.param.Parameter;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Entry;
import org.panlens.ui.model.Session;

/**
 * A value as text. A click starts typing a new one.
 *
 * @param accept takes what was typed, and throws a {@link PanlensException} if it is no value
 */
public record Readout(
    Session session, String id, Box box, String text, boolean active, Consumer<String> accept)
    implements Control {

  /** The readout of a parameter. */
  public static Readout of(Session session, Parameter parameter, Box box, boolean active) {
    Edits edits = session.edits();
    return new Readout(
        session,
        parameter.id() + ".text",
        box,
        parameter.format(edits.get(parameter)),
        active,
        typed -> edits.set(parameter, parse(parameter, typed)));
  }

  /** Reads a value. An error calls the parameter by its name, not by the id that files use. */
  private static double parse(Parameter parameter, String typed) {
    try {
      return parameter.parse(typed);
    } catch (PanlensException e) {
      throw new PanlensException(
          String.valueOf(e.getMessage()).replace(parameter.id(), parameter.name()), e);
    }
  }

  @Override
  public String help() {
    return "Click to type a value. Enter takes it, Escape leaves it.";
  }

  @Override
  public Cursor cursor() {
    return Cursor.TEXT;
  }

  @Override
  public Drag press(Pointer pointer) {
    session.open(new Entry(id, text, accept));
    return Drag.NONE;
  }
}

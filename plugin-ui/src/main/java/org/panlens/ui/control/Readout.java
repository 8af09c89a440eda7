package org.panlens.ui.control;

import java.util.Optional;
import java.util.function.Consumer;
import org.panlens.PanlensException;
import org.panlens.param.Parameter;
import org.panlens.param.Unit;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Entry;
import org.panlens.ui.model.Session;
import org.panlens.ui.model.TypedValue;

/**
 * A value as text. A click starts typing a new one.
 *
 * @param accept takes what was typed, and throws a {@link PanlensException} if it is no value
 */
public record Readout(
    Session session,
    String id,
    Box box,
    String text,
    boolean active,
    Optional<Parameter> sets,
    Consumer<String> accept)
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
        Optional.of(parameter),
        typed -> edits.set(parameter, TypedValue.read(session, parameter, typed)));
  }

  @Override
  public String help() {
    return sets.filter(parameter -> parameter.unit() == Unit.MOVE).isPresent()
        ? "Click to type where the sound goes, as R30, or how far, as +30."
        : "Click to type a value. Enter takes it, Escape leaves it.";
  }

  @Override
  public Cursor cursor() {
    return Cursor.TEXT;
  }

  @Override
  public Drag press(Pointer pointer) {
    startTyping();
    return Drag.NONE;
  }

  @Override
  public void scroll(Pointer pointer, double notches) {
    sets.ifPresent(parameter -> session.edits().turn(parameter, notches, pointer.fine()));
  }

  @Override
  public Optional<Runnable> action(KeyStroke stroke) {
    Edits edits = session.edits();
    return switch (stroke.key()) {
      case ENTER -> Optional.of(this::startTyping);
      case UP, RIGHT -> sets.map(parameter -> () -> edits.turn(parameter, 1, stroke.shift()));
      case DOWN, LEFT -> sets.map(parameter -> () -> edits.turn(parameter, -1, stroke.shift()));
      case BACKSPACE -> sets.map(parameter -> () -> edits.set(parameter, parameter.defaultValue()));
      default -> Optional.empty();
    };
  }

  private void startTyping() {
    session.open(new Entry(id, text, accept));
  }
}

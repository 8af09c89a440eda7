package org.panlens.ui.control;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Unit;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.MinusSigns;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.ValueEntry;
import org.panlens.ui.model.ZoneShape;

/**
 * A value as text. A click starts typing a new one.
 *
 * @param accept takes what was typed, and throws a {@link PanlensException} if it is no value
 */
public record Readout(
    EditorModel model,
    String id,
    Box box,
    String text,
    boolean active,
    Optional<Parameter> sets,
    Consumer<String> accept)
    implements Control {
  /** In a narrower box the text is small. */
  private static final double NARROW = 60;

  private static final Pattern PLACE = Pattern.compile("[lrc].*|.*\\d[lr]");

  /** The readout of a parameter. */
  public static Readout of(EditorModel model, Parameter parameter, Box box, boolean active) {
    Edits edits = model.edits();
    return new Readout(
        model,
        parameter.id() + ".text",
        box,
        parameter.format(edits.get(parameter)),
        active,
        Optional.of(parameter),
        typed -> edits.set(parameter, read(model, parameter, typed)));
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
    sets.ifPresent(parameter -> model.edits().turn(parameter, notches, pointer.fine()));
  }

  @Override
  public Optional<Runnable> action(KeyStroke stroke) {
    Edits edits = model.edits();
    return switch (stroke.key()) {
      case ENTER -> Optional.of(this::startTyping);
      case UP, RIGHT -> sets.map(parameter -> () -> edits.turn(parameter, 1, stroke.shift()));
      case DOWN, LEFT -> sets.map(parameter -> () -> edits.turn(parameter, -1, stroke.shift()));
      case BACKSPACE -> sets.map(parameter -> () -> edits.set(parameter, parameter.defaultValue()));
      default -> Optional.empty();
    };
  }

  private void startTyping() {
    model.open(new ValueEntry(id, text, accept));
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    if (input.isOn(this)) {
      canvas.rounded(box, 4, Theme.EDGE);
    }
    int colour = Colours.fade(Theme.TEXT, active ? 1 : 0.38);
    String shown = MinusSigns.typeset(text);
    Font font = box.width() < NARROW ? Font.SMALL : Font.BODY;
    canvas.text(shown, box, font, Align.CENTRE, colour);
  }

  /**
   * Reads a typed value. For Move, a place such as {@code R30} is where the zone's sound is to go.
   *
   * @throws PanlensException that calls the parameter by its name, not by the id that files use
   */
  private static double read(EditorModel model, Parameter parameter, String typed) {
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      if (parameter.equals(Parameters.zone(zone).move())
          && PLACE.matcher(Typed.fold(typed)).matches()) {
        return parse(Parameters.zone(zone).position(), parameter.name(), typed)
            - ZoneShape.of(zone, model).centre();
      }
    }
    return parse(parameter, parameter.name(), typed);
  }

  private static double parse(Parameter parameter, String name, String typed) {
    try {
      return parameter.parse(typed);
    } catch (PanlensException e) {
      throw new PanlensException(String.valueOf(e.getMessage()).replace(parameter.id(), name), e);
    }
  }
}

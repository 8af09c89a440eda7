package org.panlens.ui.control;

import java.util.Locale;
import org.panlens.param.Parameter;
import org.panlens.param.ZoneParameters;
import org.panlens.ui.display.Axes;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Gesture;
import org.panlens.ui.model.ValueSteps;
import org.panlens.ui.model.ZoneShape;

/** An edge of a zone. The sides set its width about its centre; the top and bottom, its limits. */
public record ZoneEdge(ZoneBody body, Side side) implements ZonePart {
  /**
   * Most of the strip that takes the pointer lies outside, so that a narrow zone still has a body
   * to drag.
   */
  private static final double OUTSIDE = 6;

  private static final double INSIDE = 2;

  /** Dragging keeps the limits apart by this ratio, about a third. */
  private static final double NARROWEST_BAND = 1.25;

  /** Which edge it is. */
  public enum Side {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM;

    public boolean upright() {
      return this == LEFT || this == RIGHT;
    }
  }

  @Override
  public String id() {
    return body.id() + ".edge." + side.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Box box() {
    Box zone = body.box();
    double depth = OUTSIDE + INSIDE;
    return switch (side) {
      case LEFT -> new Box(zone.x() - OUTSIDE, zone.y(), depth, zone.height());
      case RIGHT -> new Box(zone.right() - INSIDE, zone.y(), depth, zone.height());
      case TOP -> new Box(zone.x(), zone.y() - OUTSIDE, zone.width(), depth);
      case BOTTOM -> new Box(zone.x(), zone.bottom() - INSIDE, zone.width(), depth);
    };
  }

  /** The parameter's value as text. */
  public String reading() {
    return parameter().format(body.shape().settings().get(parameter()));
  }

  @Override
  public String help() {
    return ZoneShape.nameOf(parameter()) + ": " + reading() + ". " + parameter().help();
  }

  @Override
  public Cursor cursor() {
    return side.upright() ? Cursor.HORIZONTAL : Cursor.VERTICAL;
  }

  @Override
  public Drag press(Pointer pointer) {
    Parameter parameter = parameter();
    Gesture gesture = body.take().hold(parameter);
    return EditDrag.of(
        gesture,
        pointer,
        travel ->
            gesture.set(parameter, ValueSteps.round(parameter, after(travel), travel.fine())));
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    body.edits().set(parameter(), parameter().defaultValue());
    return Drag.NONE;
  }

  private Parameter parameter() {
    ZoneParameters zone = body.shape().parameters();
    return switch (side) {
      case LEFT, RIGHT -> zone.width();
      case TOP -> zone.high();
      case BOTTOM -> zone.low();
    };
  }

  private double after(EditDrag.Travel travel) {
    Axes axes = body.axes();
    ZoneShape shape = body.shape();
    return switch (side) {
      case LEFT -> shape.width() - 2 * axes.units(travel.across());
      case RIGHT -> shape.width() + 2 * axes.units(travel.across());
      case TOP ->
          Math.max(shape.low() * NARROWEST_BAND, axes.hertz(axes.y(shape.high()) + travel.down()));
      case BOTTOM ->
          Math.min(shape.high() / NARROWEST_BAND, axes.hertz(axes.y(shape.low()) + travel.down()));
    };
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    boolean hovered = input.isOn(this);
    if (!hovered && !body.selected()) {
      return;
    }
    Box zone = body.box().inset(0.75, 0.75);
    double x =
        switch (side) {
          case LEFT -> zone.x();
          case RIGHT -> zone.right();
          case TOP, BOTTOM -> zone.centreX();
        };
    double y =
        switch (side) {
          case TOP -> zone.y();
          case BOTTOM -> zone.bottom();
          case LEFT, RIGHT -> zone.centreY();
        };
    boolean upright = side.upright();
    double length = Math.min(22, 0.6 * (upright ? zone.height() : zone.width()));
    int colour = hovered ? Theme.TEXT : Theme.zone(body.shape().index());
    canvas.rounded(Box.around(x, y, upright ? 5 : length, upright ? length : 5), 2.5, colour);
    if (hovered) {
      switch (side) {
        case LEFT -> canvas.tag(reading(), x - 24, y, Theme.TEXT);
        case RIGHT -> canvas.tag(reading(), x + 24, y, Theme.TEXT);
        case TOP -> canvas.tag(reading(), x, y - 16, Theme.TEXT);
        case BOTTOM -> canvas.tag(reading(), x, y + 16, Theme.TEXT);
      }
    }
  }
}

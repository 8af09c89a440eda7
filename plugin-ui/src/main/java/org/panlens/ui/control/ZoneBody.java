package org.panlens.ui.control;

import java.util.List;
import java.util.OptionalInt;
import org.panlens.param.Parameter;
import org.panlens.ui.display.Axes;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Gesture;
import org.panlens.ui.model.MaskImage;
import org.panlens.ui.model.ValueSteps;
import org.panlens.ui.model.ZoneShape;

/**
 * A zone in the display. Dragging it across aims it; dragging it up or down shifts its limits.
 *
 * @param box its outline, which is drawn in a little where another zone has the same
 */
public record ZoneBody(PlotArea plot, ZoneShape shape, Box box) implements Control {
  private static final double RADIUS = 4;

  /** A dragged zone settles on a source this near, in position units. */
  private static final double SNAP_DISTANCE = 1.5;

  /** The limits stay put for this far up or down, so that aiming does not disturb them. */
  private static final double DEAD_BAND = 14;

  private static final double LEAST_SIZE = 8;

  /** A zone wider than this is on no one source: a double click in it makes another. */
  private static final double BACKGROUND_WIDTH = 100;

  /** The rectangle of a zone's width and limits, as far as it lies in the display. */
  public static Box frame(Axes axes, ZoneShape shape, double centre) {
    double reach = Math.max(shape.width() / 2, axes.units(LEAST_SIZE / 2));
    double top = axes.y(Math.max(shape.low(), shape.high()));
    double bottom = axes.y(Math.min(shape.low(), shape.high()));
    double growth = Math.max(0, LEAST_SIZE - (bottom - top)) / 2;
    return Box.between(
        Math.max(axes.box().x(), axes.x(centre - reach)),
        top - growth,
        Math.min(axes.box().right(), axes.x(centre + reach)),
        bottom + growth);
  }

  @Override
  public String id() {
    return "zone" + (shape.index() + 1);
  }

  @Override
  public OptionalInt zone() {
    return OptionalInt.of(shape.index());
  }

  public Axes axes() {
    return plot.chart().axes();
  }

  public boolean selected() {
    return plot.model().zones().selected() == shape.index();
  }

  @Override
  public String help() {
    return shape.pending()
        ? "This zone waits, so that the sound stays as it is. A gain, or any other effect, starts it."
        : "Drag to aim, or an edge to size. Scroll for gain. Hold A to hear it. Right-click for more.";
  }

  @Override
  public Cursor cursor() {
    return Cursor.MOVE;
  }

  @Override
  public Drag press(Pointer pointer) {
    Gesture gesture = take();
    if (shape.byPosition()) {
      gesture.hold(shape.parameters().position());
    }
    return EditDrag.of(
        gesture,
        pointer,
        travel -> {
          aim(gesture, travel);
          shiftLimits(gesture, travel);
        });
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    boolean untouched = plot.model().zones().isUntouched(shape.index());
    if (shape.width() > BACKGROUND_WIDTH || (untouched && plot.showsVoiceAt(pointer))) {
      return plot.pressAgain(pointer);
    }
    if (shape.byPosition()) {
      plot.model().zones().aim(shape.index(), plot.aim(pointer));
    }
    return Drag.NONE;
  }

  @Override
  public void scroll(Pointer pointer, double notches) {
    plot.model().zones().select(shape.index());
    Parameter turned = pointer.control() ? shape.parameters().slope() : shape.parameters().gain();
    edits().turn(turned, notches, pointer.fine());
  }

  Edits edits() {
    return plot.model().edits();
  }

  /** Selects the zone and starts an edit. */
  Gesture take() {
    plot.model().zones().select(shape.index());
    return edits().begin();
  }

  private void aim(Gesture gesture, EditDrag.Travel travel) {
    if (shape.byPosition()) {
      Parameter position = shape.parameters().position();
      double wanted = shape.centre() + axes().units(travel.across());
      double round = ValueSteps.round(position, wanted, travel.fine());
      gesture.set(
          position, travel.fine() ? round : plot.sourceNear(wanted, SNAP_DISTANCE).orElse(round));
    }
  }

  private void shiftLimits(Gesture gesture, EditDrag.Travel travel) {
    double down = Math.signum(travel.down()) * Math.max(0, Math.abs(travel.down()) - DEAD_BAND);
    for (Parameter limit : List.of(shape.parameters().low(), shape.parameters().high())) {
      double start = shape.settings().get(limit);
      if (start != limit.defaultValue()) {
        double shifted =
            ValueSteps.round(limit, axes().hertz(axes().y(start) + down), travel.fine());
        gesture.set(limit, down == 0 ? start : shifted);
      }
    }
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    int colour = Theme.zone(shape.index());
    MaskImage mask = plot.model().mask(shape);
    double strength = shape.pending() ? 0.5 : selected() ? 1 : input.isOn(this) ? 0.95 : 0.8;
    Box tinted = mask.span(axes(), axes().box());
    if (selected() || input.isOn(this)) {
      canvas.added(() -> canvas.faded(strength, () -> canvas.image(mask.pixels(), tinted)));
    }
    if (shape.byPosition()) {
      Box strip = mask.span(axes(), plot.chart().profile());
      canvas.curve(
          strip.inset(0, 1),
          mask.curve(),
          1.3,
          Colours.fade(colour, selected() ? 0.9 * strength : 0.45));
    }
    // A dark edge keeps the outline clear of a bright source.
    canvas.outline(box().inset(-1, -1), RADIUS + 1, 3.5, Colours.fade(Theme.WELL, 0.55));
    canvas.outline(box(), RADIUS, selected() ? 1.5 : 1.25, Colours.fade(colour, strength));
  }
}

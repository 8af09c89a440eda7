package org.panlens.ui.control;

import org.panlens.param.Parameter;
import org.panlens.ui.display.Axes;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Gesture;
import org.panlens.ui.model.ValueSteps;
import org.panlens.ui.model.ZoneShape;

/** The handle that carries a zone's sound to its destination. */
public record MoveHandle(ZoneBody body, Box box) implements ZonePart {
  public static final double SIZE = 20;

  private static final double DASH = 5;

  /** The handle settles back on the zone, or on the centre, within this many position units. */
  private static final double SNAP_DISTANCE = 1.5;

  @Override
  public String id() {
    return body.id() + ".handle";
  }

  @Override
  public String help() {
    return "Drag to move the zone's sound elsewhere. Double-click to put it back.";
  }

  @Override
  public Cursor cursor() {
    return Cursor.HORIZONTAL;
  }

  @Override
  public Drag press(Pointer pointer) {
    ZoneShape shape = body.shape();
    Parameter move = shape.parameters().move();
    Gesture gesture = body.take().hold(move);
    return EditDrag.of(
        gesture,
        pointer,
        travel -> {
          double wanted = shape.destination() + body.axes().units(travel.across());
          gesture.set(move, settle(wanted, travel.fine()) - shape.centre());
        });
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    body.edits().set(body.shape().parameters().move(), 0);
    return Drag.NONE;
  }

  private double settle(double destination, boolean fine) {
    for (double rest : new double[] {body.shape().centre(), 0}) {
      if (!fine && Math.abs(destination - rest) <= SNAP_DISTANCE) {
        return rest;
      }
    }
    return ValueSteps.round(body.shape().parameters().position(), destination, fine);
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    boolean hovered = input.isOn(this);
    double strength = hovered || body.selected() ? 1 : 0.9;
    canvas.faded(
        body.shape().audible() ? strength : 0.35,
        () -> {
          if (body.shape().destination() != body.shape().centre()) {
            paintPath(canvas);
          }
          paintHandle(canvas, box(), hovered ? Theme.TEXT : Theme.zone(body.shape().index()));
        });
  }

  private void paintPath(Canvas canvas) {
    ZoneShape shape = body.shape();
    Axes axes = body.axes();
    int colour = Theme.zone(shape.index());
    Box outline = ZoneBody.frame(axes, shape, shape.destination());
    int faint = Colours.fade(colour, 0.5);
    dashes(canvas, new Box(outline.x(), outline.y(), outline.width(), 1), faint);
    dashes(canvas, new Box(outline.x(), outline.bottom() - 1, outline.width(), 1), faint);
    dashes(canvas, new Box(outline.x(), outline.y(), 1, outline.height()), faint);
    dashes(canvas, new Box(outline.right() - 1, outline.y(), 1, outline.height()), faint);

    double y = box().centreY();
    double from = axes.x(shape.centre());
    double to = box().centreX();
    double way = Math.signum(to - from);
    if (Math.abs(to - from) > 24) {
      double tip = to - 12 * way;
      canvas.disc(from, y, 3, colour);
      canvas.line(1.5, colour, from, y, tip - 6 * way, y);
      canvas.polygon(colour, tip, y, tip - 8 * way, y - 4.5, tip - 8 * way, y + 4.5);
    }
    String words = "to " + ChartPainter.positionName(shape.destination());
    canvas.tag(words, to, y + 21, colour);
  }

  private static void paintHandle(Canvas canvas, Box box, int colour) {
    double x = box.centreX();
    double y = box.centreY();
    canvas.disc(x, y, 10.5, Colours.fade(Theme.WELL, 0.7));
    canvas.disc(x, y, 9, colour);
    for (int way = -1; way <= 1; way += 2) {
      canvas.line(
          1.5, Theme.ON_COLOUR, x + 2.5 * way, y - 2.8, x + 5.3 * way, y, x + 2.5 * way, y + 2.8);
    }
  }

  /** Draws a thin box as dashes along its length. */
  private static void dashes(Canvas canvas, Box line, int colour) {
    boolean level = line.width() > line.height();
    double length = level ? line.width() : line.height();
    for (double at = 0; at < length; at += 2 * DASH) {
      double dash = Math.min(DASH, length - at);
      canvas.fill(
          level
              ? new Box(line.x() + at, line.y(), dash, line.height())
              : new Box(line.x(), line.y() + at, line.width(), dash),
          colour);
    }
  }
}

package org.panlens.ui.control;

import java.util.OptionalInt;
import org.panlens.param.Parameter;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Gesture;
import org.panlens.ui.model.Steps;
import org.panlens.ui.model.ZoneShape;

/** The handle that carries a zone's sound to its destination. */
public record MoveHandle(ZoneBody body) implements Control {
  private static final double SIZE = 20;

  /** The handle settles back on the zone, or on the centre, within this many position units. */
  private static final double MAGNET = 1.5;

  /** A zone shorter than this has its handle outside it, clear of its badge. */
  private static final double ROOMY = 90;

  @Override
  public String id() {
    return body.id() + ".handle";
  }

  @Override
  public Box box() {
    Box zone = body.box();
    boolean below = zone.height() < ROOMY;
    // Each zone's handle has a height of its own, so that two paths do not lie on one line.
    double rise = Math.min(44 + 12 * body.shape().index(), zone.height() - 56);
    double y = below ? zone.bottom() + 22 : zone.bottom() - rise;
    if (y > body.axes().box().bottom() - 24) {
      y = zone.y() - 32;
    }
    return Box.around(body.axes().x(body.shape().destination()), y, SIZE, SIZE);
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
    return new EditDrag(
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

  @Override
  public void scroll(Pointer pointer, double notches) {
    body.scroll(pointer, notches);
  }

  private double settle(double destination, boolean fine) {
    for (double rest : new double[] {body.shape().centre(), 0}) {
      if (!fine && Math.abs(destination - rest) <= MAGNET) {
        return rest;
      }
    }
    return Steps.round(body.shape().parameters().position(), destination, fine);
  }

  @Override
  public OptionalInt zone() {
    return body.zone();
  }
}

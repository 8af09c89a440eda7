package org.panlens.ui.paint;

import org.panlens.ui.control.MoveHandle;
import org.panlens.ui.control.ZoneBody;
import org.panlens.ui.display.Axes;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.ZoneShape;

/** Draws where a zone's sound goes, and the handle that takes it there. */
final class MovePainter {
  private static final double DASH = 5;

  private MovePainter() {}

  static void paint(Canvas canvas, MoveHandle handle, boolean hot) {
    ZoneBody body = handle.body();
    double strength = hot || body.selected() ? 1 : 0.9;
    canvas.faded(
        body.shape().audible() ? strength : 0.35,
        () -> {
          if (body.shape().destination() != body.shape().centre()) {
            path(canvas, handle);
          }
          knob(canvas, handle.box(), hot ? Theme.TEXT : Theme.zone(body.shape().index()));
        });
  }

  private static void path(Canvas canvas, MoveHandle handle) {
    ZoneShape shape = handle.body().shape();
    Axes axes = handle.body().axes();
    int colour = Theme.zone(shape.index());
    Box ghost = ZoneBody.frame(axes, shape, shape.destination());
    int faint = Colours.fade(colour, 0.5);
    dashes(canvas, new Box(ghost.x(), ghost.y(), ghost.width(), 1), faint);
    dashes(canvas, new Box(ghost.x(), ghost.bottom() - 1, ghost.width(), 1), faint);
    dashes(canvas, new Box(ghost.x(), ghost.y(), 1, ghost.height()), faint);
    dashes(canvas, new Box(ghost.right() - 1, ghost.y(), 1, ghost.height()), faint);

    double y = handle.box().centreY();
    double from = axes.x(shape.centre());
    double to = handle.box().centreX();
    double way = Math.signum(to - from);
    if (Math.abs(to - from) > 24) {
      double tip = to - 12 * way;
      canvas.disc(from, y, 3, colour);
      canvas.line(1.5, colour, from, y, tip - 6 * way, y);
      canvas.polygon(colour, tip, y, tip - 8 * way, y - 4.5, tip - 8 * way, y + 4.5);
    }
    String words = "to " + ChartPainter.positionName(shape.destination());
    ZonePainter.tag(canvas, words, to, y + 21, colour);
  }

  private static void knob(Canvas canvas, Box box, int colour) {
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

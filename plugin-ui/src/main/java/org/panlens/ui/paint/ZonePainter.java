package org.panlens.ui.paint;

import java.util.Arrays;
import org.panlens.param.Parameters;
import org.panlens.ui.control.ZoneBadge;
import org.panlens.ui.control.ZoneBody;
import org.panlens.ui.control.ZoneEdge;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Figures;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.ZoneShape;

/** Draws the zones. */
final class ZonePainter {
  private static final double RADIUS = 4;
  private static final double HATCH = 14;

  private final MaskImage[] masks = new MaskImage[Parameters.ZONES];

  ZonePainter() {
    Arrays.setAll(masks, zone -> new MaskImage());
  }

  void body(Canvas canvas, ZoneBody body, boolean hot) {
    ZoneShape shape = body.shape();
    int colour = Theme.zone(shape.index());
    MaskImage mask = masks[shape.index()];
    mask.update(shape);
    double strength = shape.draft() ? 0.5 : body.selected() ? 1 : hot ? 0.95 : 0.8;
    Box tinted = mask.span(body.axes(), body.axes().box());
    canvas.added(() -> canvas.faded(strength, () -> canvas.image(mask.pixels(), tinted)));
    if (shape.byPosition()) {
      Box strip = mask.span(body.axes(), body.plot().chart().profile());
      canvas.curve(strip.inset(0, 1), mask.curve(), 1.3, Colours.fade(colour, 0.9 * strength));
    }
    // A dark edge keeps the outline clear of a bright source.
    canvas.outline(body.box().inset(-1, -1), RADIUS + 1, 3.5, Colours.fade(Theme.WELL, 0.4));
    canvas.outline(
        body.box(), RADIUS, body.selected() ? 1.5 : 1.25, Colours.fade(colour, strength));
  }

  static void edge(Canvas canvas, ZoneEdge edge, boolean hot) {
    if (!hot && !edge.body().selected()) {
      return;
    }
    Box zone = edge.body().box().inset(0.75, 0.75);
    double x =
        switch (edge.side()) {
          case LEFT -> zone.x();
          case RIGHT -> zone.right();
          case TOP, BOTTOM -> zone.centreX();
        };
    double y =
        switch (edge.side()) {
          case TOP -> zone.y();
          case BOTTOM -> zone.bottom();
          case LEFT, RIGHT -> zone.centreY();
        };
    boolean upright = edge.side().upright();
    double length = Math.min(22, 0.6 * (upright ? zone.height() : zone.width()));
    int colour = hot ? Theme.TEXT : Theme.zone(edge.body().shape().index());
    canvas.rounded(Box.around(x, y, upright ? 5 : length, upright ? length : 5), 2.5, colour);
    if (hot) {
      switch (edge.side()) {
        case LEFT -> tag(canvas, edge.reading(), x - 24, y, Theme.TEXT);
        case RIGHT -> tag(canvas, edge.reading(), x + 24, y, Theme.TEXT);
        case TOP -> tag(canvas, edge.reading(), x, y - 16, Theme.TEXT);
        case BOTTOM -> tag(canvas, edge.reading(), x, y + 16, Theme.TEXT);
      }
    }
  }

  /** Hatches a box. */
  static void overlap(Canvas canvas, Box box) {
    canvas.clipped(
        box,
        () -> {
          for (double x = box.x() - box.height(); x < box.right(); x += HATCH) {
            canvas.line(
                1, Colours.fade(Theme.TEXT, 0.22), x, box.bottom(), x + box.height(), box.y());
          }
        });
  }

  static void badge(Canvas canvas, ZoneBadge badge) {
    ZoneBody body = badge.body();
    ZoneShape shape = body.shape();
    Box box = body.badge();
    int colour = Theme.zone(shape.index());
    double radius = box.height() / 2;
    canvas.rounded(box, radius, Colours.fade(Theme.WELL, 0.88));
    canvas.outline(box, radius, 1, Colours.fade(colour, body.selected() ? 0.9 : 0.45));
    canvas.disc(box.x() + radius, box.centreY(), radius - 2.5, colour);
    String number = Integer.toString(shape.index() + 1);
    canvas.text(
        number, box.x() + radius, box.centreY(), Font.SMALL_BOLD, Align.CENTRE, Theme.ON_COLOUR);
    Box words = Box.between(box.x() + 2 * radius - 2, box.y(), box.right() - 3, box.bottom());
    canvas.text(
        Figures.set(badge.words()),
        words,
        Font.SMALL,
        Align.CENTRE,
        badge.shares() ? Theme.WARNING : shape.audible() ? Theme.TEXT : Theme.DIM);
  }

  /** Draws a few words on a dark patch, so that they can be read over the display. */
  static void tag(Canvas canvas, String text, double x, double y, int colour) {
    Box box = Box.around(x, y, canvas.textWidth(text, Font.SMALL_BOLD) + 12, 17);
    canvas.rounded(box, 4, Colours.fade(Theme.WELL, 0.85));
    canvas.text(text, x, y, Font.SMALL_BOLD, Align.CENTRE, colour);
  }
}

package org.panlens.ui.paint;

import org.panlens.ui.control.Backdrop;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Emblem;
import org.panlens.ui.control.Grip;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.ScrollBar;
import org.panlens.ui.control.Timeline;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Times;
import org.panlens.ui.model.Transport;

/** Draws the backgrounds and the small fittings. */
final class FurniturePainter {
  private FurniturePainter() {}

  static void paint(Canvas canvas, Element element, boolean hot) {
    Box box = element.box();
    if (element instanceof Panel panel) {
      panel(canvas, box, panel.style());
    } else if (element instanceof Backdrop backdrop && backdrop.dims()) {
      canvas.fill(box, 0x99000000);
    } else if (element instanceof ScrollBar bar) {
      canvas.rounded(bar.thumb().inset(2, 0), 3, hot ? Theme.DIM : Theme.BUTTON_LIT);
    } else if (element instanceof Timeline timeline) {
      clock(canvas, box, timeline.transport());
      timeline.transport().loop().ifPresent(loop -> loop(canvas, timeline, loop));
      timeline(canvas, timeline.track(), timeline.transport());
    } else if (element instanceof Grip) {
      grip(canvas, box.right() - 3, box.bottom() - 3, hot ? Theme.TEXT : Theme.FAINT);
    } else if (element instanceof Emblem) {
      emblem(canvas, box.x() + 15, box.centreY());
    }
  }

  private static void panel(Canvas canvas, Box box, Panel.Style style) {
    switch (style) {
      case RAISED -> {
        canvas.rounded(box, 8, Theme.PANEL, Theme.PANEL_LOW);
        canvas.outline(box, 8, 1, Colours.fade(Theme.EDGE, 0.6));
      }
      case SUNKEN -> {
        canvas.rounded(box, 6, Theme.WELL);
        canvas.outline(box, 6, 1, Theme.EDGE);
      }
      case FLOATING -> {
        canvas.shadow(box, 8, 22);
        canvas.rounded(box, 8, Theme.PANEL);
        canvas.outline(box, 8, 1, 0x2AFFFFFF);
      }
      case WELL -> {
        canvas.fill(box, Theme.WELL);
        canvas.fill(new Box(box.x(), box.y(), box.width(), 1), Theme.EDGE);
      }
      case RULE -> canvas.fill(box, Theme.EDGE);
    }
  }

  private static void clock(Canvas canvas, Box box, Transport transport) {
    String now = Times.format(transport.position(), 1);
    String length = "/ " + Times.format(transport.seconds(), 1);
    canvas.text(now, box.x() + 1, box.centreY(), Font.BODY, Align.LEFT, Theme.TEXT);
    canvas.text(length, box.x() + 48, box.centreY(), Font.BODY, Align.LEFT, Theme.DIM);
  }

  private static void loop(Canvas canvas, Timeline timeline, Transport.Loop loop) {
    Box box =
        Box.between(
            timeline.x(loop.from()),
            timeline.box().y(),
            timeline.x(loop.to()),
            timeline.box().bottom());
    canvas.rounded(box, 3, Colours.fade(Theme.ACCENT, 0.16));
    canvas.outline(box, 3, 1, Theme.ACCENT);
  }

  private static void timeline(Canvas canvas, Box box, Transport transport) {
    float[] overview = transport.overview();
    double played = transport.seconds() > 0 ? transport.position() / transport.seconds() : 0;
    int bars = (int) (box.width() / 3);
    for (int bar = 0; bar < bars; bar++) {
      double height = Math.max(1, box.height() * overview[bar * overview.length / bars]);
      canvas.fill(
          new Box(box.x() + 3 * bar, box.centreY() - height / 2, 2, height),
          bar < played * bars ? Colours.fade(Theme.ACCENT, 0.75) : Theme.BUTTON_LIT);
    }
    canvas.fill(
        new Box(box.x() + played * box.width() - 1, box.y() - 2, 2, box.height() + 4), Theme.TEXT);
  }

  private static void grip(Canvas canvas, double right, double bottom, int colour) {
    for (int size = 4; size <= 8; size += 4) {
      canvas.line(1.2, colour, right - size, bottom, right, bottom - size);
    }
  }

  /** A lens over a panorama, with one source in its focus. */
  private static void emblem(Canvas canvas, double x, double y) {
    canvas.outline(Box.around(x, y, 22, 22), 11, 1.8, Theme.ACCENT);
    canvas.line(2, Colours.fade(Theme.ACCENT, 0.6), x - 4.5, y - 2, x - 4.5, y + 2);
    canvas.line(2, Theme.TEXT, x, y - 5, x, y + 5);
    canvas.line(2, Colours.fade(Theme.ACCENT, 0.6), x + 4.5, y - 2, x + 4.5, y + 2);
    canvas.text("Panlens", x + 19, y, Font.TITLE, Align.LEFT, Theme.TEXT);
  }
}

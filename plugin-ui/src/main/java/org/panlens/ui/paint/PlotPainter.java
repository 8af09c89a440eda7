package org.panlens.ui.paint;

import org.panlens.param.Parameters;
import org.panlens.ui.control.Attention;
import org.panlens.ui.control.Plot;
import org.panlens.ui.display.Axes;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.display.Legend;
import org.panlens.ui.display.Monitor;
import org.panlens.ui.display.View;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Session;

/** Draws the display behind the zones. */
final class PlotPainter {
  private PlotPainter() {}

  static void paint(Canvas canvas, Plot plot, Attention attention) {
    Monitor monitor = plot.session().monitor();
    Box box = plot.box();
    Box field = plot.chart().axes().box();
    background(canvas, box, field);
    ChartPainter.paint(canvas, plot.chart(), monitor.heatMap());
    double toolbarY = (box.y() + plot.chart().box().y()) / 2;
    Legend.paint(canvas, field.x(), toolbarY, Align.LEFT, monitor.view() == View.BOTH);

    Pointer pointer = attention.pointer();
    String banner = banner(plot.session());
    if (!banner.isEmpty()) {
      canvas.text(banner, box.centreX(), toolbarY, Font.BOLD, Align.CENTRE, Theme.WARNING);
    } else if (plot.contains(pointer) && plot.session().popup().isEmpty()) {
      String reading = reading(plot.chart().axes(), pointer);
      canvas.text(reading, box.centreX(), toolbarY, Font.BODY, Align.CENTRE, Theme.DIM);
    } else if (monitor.heatMap().dark()) {
      String words = "Play something to see where it sits";
      canvas.text(words, box.centreX(), toolbarY, Font.BODY, Align.CENTRE, Theme.FAINT);
    }
  }

  /** The field's image is opaque, so filling behind it would only cost time. */
  private static void background(Canvas canvas, Box box, Box field) {
    box.without(field.inset(2, 2)).forEach(margin -> canvas.fill(margin, Theme.WELL));
    canvas.fill(new Box(box.x(), box.y(), box.width(), 1), Theme.EDGE);
  }

  /** What makes the sound other than the zones suggest. */
  private static String banner(Session session) {
    if (session.edits().isOn(Parameters.BYPASS)) {
      return "Bypassed";
    }
    return session.zones().auditioning()
        ? "Hearing zone " + (session.zones().selected() + 1) + " alone"
        : "";
  }

  private static String reading(Axes axes, Pointer pointer) {
    String position = ChartPainter.positionName(axes.position(pointer.x()));
    return pointer.y() < axes.box().y()
        ? position
        : position + "   " + Parameters.zone(0).low().format(axes.hertz(pointer.y()));
  }
}

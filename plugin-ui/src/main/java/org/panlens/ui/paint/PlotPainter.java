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
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;

/** Draws the display behind the zones. */
final class PlotPainter {
  /** Clear of the toolbar's buttons. */
  private static final double READING_FROM_RIGHT = 364;

  private PlotPainter() {}

  static void paint(Canvas canvas, Plot plot, Attention attention) {
    Monitor monitor = plot.session().monitor();
    Box box = plot.box();
    Box field = plot.chart().axes().box();
    background(canvas, box, field);
    ChartPainter.paint(canvas, plot.chart(), monitor.heatMap());
    double toolbarY = (box.y() + plot.chart().box().y()) / 2;
    Legend.paint(
        canvas,
        field.x(),
        toolbarY,
        Align.LEFT,
        monitor.shown() == View.BOTH,
        monitor.shown() != View.OUTPUT);

    Pointer pointer = attention.pointer();
    double readingX = field.right() - READING_FROM_RIGHT;
    if (plot.contains(pointer) && plot.session().popup().isEmpty()) {
      String reading = reading(plot.chart().axes(), pointer);
      canvas.text(reading, readingX, toolbarY, Font.SMALL, Align.RIGHT, Theme.DIM);
    }
    if (monitor.heatMap().dark()) {
      String words = "Play something to see where it sits";
      canvas.text(
          words,
          field.centreX(),
          plot.chart().box().y() + 12,
          Font.BODY,
          Align.CENTRE,
          Theme.FAINT);
    }
  }

  static void voice(Canvas canvas, Box box, boolean hot) {
    canvas.rounded(box.inset(-1.5, -1.5), box.height() / 2 + 1.5, Colours.fade(Theme.WELL, 0.7));
    canvas.rounded(box, box.height() / 2, Colours.mix(Theme.VOICE, Theme.TEXT, hot ? 0.55 : 0.25));
    canvas.text(
        "Voice", box.centreX(), box.centreY(), Font.SMALL_BOLD, Align.CENTRE, Theme.ON_COLOUR);
  }

  /** The field's image is opaque, so filling behind it would only cost time. */
  private static void background(Canvas canvas, Box box, Box field) {
    box.without(field.inset(2, 2)).forEach(margin -> canvas.fill(margin, Theme.WELL));
    canvas.fill(new Box(box.x(), box.y(), box.width(), 1), Theme.EDGE);
  }

  private static String reading(Axes axes, Pointer pointer) {
    String position = ChartPainter.positionName(axes.position(pointer.x()));
    return pointer.y() < axes.box().y()
        ? position
        : position + "   " + Parameters.zone(0).low().format(axes.hertz(pointer.y()));
  }
}

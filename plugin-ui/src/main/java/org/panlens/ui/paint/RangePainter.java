package org.panlens.ui.paint;

import java.util.List;
import org.panlens.param.Parameter;
import org.panlens.param.Unit;
import org.panlens.ui.control.RangeGraph;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Figures;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;

/** Draws a filter's histogram, lit where its range keeps the sound. */
final class RangePainter {
  private static final int DIVISIONS = 4;

  private RangePainter() {}

  static void paint(Canvas canvas, RangeGraph graph, boolean hot) {
    Box box = graph.box();
    canvas.rounded(box, 4, Theme.WELL);
    scale(canvas, box, graph.range().low());
    canvas.faded(graph.active() ? 1 : 0.38, () -> range(canvas, graph, hot));
  }

  private static void scale(Canvas canvas, Box box, Parameter parameter) {
    for (int division = 0; division <= DIVISIONS; division++) {
      double x = box.x() + box.width() * division / DIVISIONS;
      long value = Math.round(parameter.denormalise((double) division / DIVISIONS));
      String unit = parameter.unit() == Unit.DEGREES ? "°" : division == DIVISIONS ? " dB" : "";
      Align align = division == 0 ? Align.LEFT : division == DIVISIONS ? Align.RIGHT : Align.CENTRE;
      canvas.text(Figures.set(value + unit), x, box.bottom() + 11, Font.SMALL, align, Theme.FAINT);
      if (align == Align.CENTRE) {
        canvas.fill(new Box(x, box.y(), 1, box.height()), Theme.GRID);
      }
    }
  }

  private static void range(Canvas canvas, RangeGraph graph, boolean hot) {
    Box box = graph.box();
    Box hills = Box.between(box.x(), box.y() + 5, box.right(), box.bottom());
    float[] heights = graph.heights();
    int colour = graph.colour();
    double low = graph.x(graph.range().low());
    double high = graph.x(graph.range().high());
    canvas.area(hills, heights, 0xFF55575E, 0xFF2A2C32);
    List<Box> kept =
        graph.inverted()
            ? List.of(part(box, box.x(), low), part(box, high, box.right()))
            : List.of(part(box, low, high));
    for (Box part : kept) {
      canvas.clipped(
          part,
          () -> {
            canvas.fill(part, Colours.fade(colour, 0.05));
            canvas.area(hills, heights, colour, Colours.mix(Theme.WELL, colour, 0.25));
          });
    }
    for (double x : new double[] {low, high}) {
      canvas.fill(new Box(x - 0.5, box.y(), 1, box.height()), colour);
      Box grip = Box.around(x, box.centreY(), 7, 24);
      canvas.rounded(grip.inset(-1, -1), 4.5, Theme.WELL);
      canvas.rounded(grip, 3.5, hot ? Theme.TEXT : colour);
    }
  }

  private static Box part(Box box, double left, double right) {
    return Box.between(left, box.y(), Math.max(left, right), box.bottom());
  }
}

package org.panlens.ui.picture;

import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.param.Settings;
import org.panlens.ui.display.Chart;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.display.HeatMap;
import org.panlens.ui.display.Legend;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Pixels;
import org.panlens.ui.draw.Theme;

/** The display as a picture of a whole piece of music. */
public final class Picture {
  private static final int WIDTH = 1100;
  private static final int HEIGHT = 600;
  private static final int SCALE = 2;
  private static final int HEADER = 48;
  private static final int FOOTER = 22;

  private Picture() {}

  /**
   * Draws the output against the input. To draw one mix, give its analysis as both.
   *
   * @return the bytes of a PNG file
   */
  public static byte[] png(String title, MixAnalysis input, MixAnalysis output) {
    return Png.encode(draw(title, input, output));
  }

  static Chart chart() {
    return new Chart(Box.between(0, HEADER + 10, WIDTH, HEIGHT - FOOTER));
  }

  static Pixels draw(String title, MixAnalysis input, MixAnalysis output) {
    Raster raster = new Raster(WIDTH, HEIGHT, SCALE, Theme.WELL);
    raster.fill(new Box(0, 0, WIDTH, HEADER), Theme.WINDOW);
    raster.text("Panlens", 18, HEADER / 2.0, Font.TITLE, Align.LEFT, Theme.TEXT);
    raster.text(title, Box.between(104, 0, WIDTH - 400, HEADER), Font.BODY, Align.LEFT, Theme.DIM);
    Legend.paint(raster, WIDTH - 18, HEADER / 2.0, Align.RIGHT, !input.equals(output), false);

    HeatMap heatMap = new HeatMap();
    heatMap.render(
        input.spectrum(), output.spectrum(), Settings.DEFAULTS, Double.POSITIVE_INFINITY);
    Chart chart = chart();
    ChartPainter.paint(raster, chart, heatMap);
    for (Chart.Mark mark : chart.marks(input.finder().sources())) {
      ChartPainter.mark(raster, mark, Theme.MARK);
    }
    Box field = chart.axes().box();
    raster.text("Hz", field.x() - 9, field.y(), Font.SMALL, Align.RIGHT, Theme.DIM);
    raster.text("Position", field.centreX(), HEIGHT - 16, Font.SMALL, Align.CENTRE, Theme.DIM);
    return raster.pixels();
  }
}

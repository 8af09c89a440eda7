package org.panlens.ui.display;

import org.panlens.param.Parameters;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Surface;
import org.panlens.ui.draw.Theme;

/** Draws the display, in the editor and in pictures alike. */
public final class ChartPainter {
  private static final int[] LABELLED_HERTZ = {50, 100, 200, 500, 1000, 2000, 5000, 10_000};
  private static final int POSITION_STEP = 25;

  /** A lower display has only its decades labelled. */
  private static final double LEAST_HEIGHT_FOR_ALL = 140;

  private ChartPainter() {}

  /** Draws everything but the marks, on a background of {@link Theme#WELL}. */
  public static void paint(Surface surface, Chart chart, HeatMap heatMap) {
    surface.image(heatMap.image(), chart.axes().box());
    grid(surface, chart.axes());
    PositionProfile profile = heatMap.profile();
    surface.area(
        chart.profile(),
        PositionProfile.over(profile.after, profile.before),
        Colours.fade(Theme.ADDED, 0.94),
        0x9078B838);
    surface.area(
        chart.profile(),
        PositionProfile.over(profile.before, profile.after),
        0xFF55575E,
        0xFF2A2C32);
    for (int stem = ColourWeights.STEMS - 1; stem >= 0; stem--) {
      int colour = Theme.stem(stem);
      surface.area(
          chart.profile(), profile.kept(stem), colour, Colours.mix(colour, Theme.WELL, 0.3));
    }
    Box lane = chart.phaseLane();
    surface.fill(lane.inset(-1, -1), Theme.GRID);
    surface.image(heatMap.phaseLane(), lane);
    surface.text("Ø", lane.centreX(), lane.y() - 12, Font.SMALL, Align.CENTRE, Theme.DIM);
  }

  /** Draws a mark, the dimmer the weaker its source. */
  public static void mark(Surface surface, Chart.Mark mark, int brightest) {
    Box box = mark.box();
    double strength = Math.pow(mark.source().strength(), 0.1);
    int colour = Colours.fade(brightest, Math.max(0.55, strength));
    if (mark.labelled()) {
      String name = positionName(mark.source().position());
      surface.text(name, box.centreX(), box.y() + 7, Font.SMALL_BOLD, Align.CENTRE, colour);
    }
    surface.text("▼", box.centreX(), box.y() + 20, Font.TINY, Align.CENTRE, colour);
  }

  /** A position to the nearest unit, as {@code L60}, {@code C} or {@code R35}. */
  public static String positionName(double position) {
    return Parameters.zone(0).position().format(Math.rint(position));
  }

  private static void grid(Surface surface, Axes axes) {
    Box box = axes.box();
    for (int hertz : LABELLED_HERTZ) {
      String name = hertz < 1000 ? Integer.toString(hertz) : hertz / 1000 + "k";
      double y = axes.y(hertz);
      surface.fill(new Box(box.x(), y, box.width(), 1), Theme.GRID);
      if (box.height() > LEAST_HEIGHT_FOR_ALL || String.valueOf(hertz).startsWith("1")) {
        surface.text(name, box.x() - 9, y, Font.SMALL, Align.RIGHT, Theme.FAINT);
      }
    }
    for (int position = -100; position <= 100; position += POSITION_STEP) {
      boolean major = position % (2 * POSITION_STEP) == 0;
      double x = axes.x(position);
      surface.fill(
          new Box(x - 0.5, box.y(), 1, box.height()), Colours.fade(Theme.GRID, major ? 1 : 0.5));
      int colour = major ? Theme.DIM : Theme.FAINT;
      surface.text(positionName(position), x, box.bottom() + 13, Font.SMALL, Align.CENTRE, colour);
    }
    surface.fill(new Box(box.x(), box.y(), box.width(), 1), Theme.EDGE);
    surface.fill(new Box(box.x(), box.bottom(), box.width(), 1), Theme.EDGE);
  }
}

package org.panlens.ui.control;

import java.util.Locale;
import org.panlens.internal.analysis.LevelMeter;
import org.panlens.ui.display.Meters;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.MinusSigns;
import org.panlens.ui.draw.Theme;

/**
 * The levels of the input or of the output: from the top, the clip light, the bars, true peak and
 * loudness. A click puts out both clip lights.
 */
public record Meter(String name, Box box, LevelMeter levels, Meters meters) implements Clickable {
  private static final double SPAN_DB = 48;
  private static final double BAR = 8;
  private static final double ROW = 16;

  /** Under the gate of ITU-R BS.1770, a level is not worth a figure. */
  private static final double SILENCE_DB = -70;

  @Override
  public String id() {
    return "meter." + name.toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public String help() {
    String clipping = levels.clips() ? "It has gone over full scale. " : "";
    return clipping + "The highest true peak, and the loudness of the last 3 s. Click to reset.";
  }

  @Override
  public void click() {
    meters.resetPeaks();
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    double x = Math.rint(box.centreX());
    canvas.text(name, x, box.y() + 10, Font.SMALL, Align.CENTRE, Theme.DIM);
    canvas.rounded(
        new Box(x - BAR - 1, box.y() + 22, 2 * BAR + 2, 9),
        2,
        levels.clips() ? Theme.ERROR : Theme.PANEL);
    for (int channel = 0; channel < 2; channel++) {
      double left = channel == 0 ? x - BAR - 1 : x + 1;
      canvas.fill(Box.between(left, y(box, 0), left + BAR, y(box, -SPAN_DB)), Theme.PANEL);
      canvas.fill(
          Box.between(left, y(box, levels.recentPeak(channel)), left + BAR, y(box, -SPAN_DB)),
          Theme.METER);
    }
    if (levels.loudness() > -SPAN_DB) {
      canvas.fill(new Box(x - BAR - 3, y(box, levels.loudness()) - 1, 2 * BAR + 6, 2), Theme.TEXT);
    }
    canvas.text(
        figure(levels.highestPeak()),
        x,
        row(box, 0),
        Font.SMALL,
        Align.CENTRE,
        levels.clips() ? Theme.ERROR : Theme.TEXT);
    canvas.text(figure(levels.loudness()), x, row(box, 1), Font.SMALL, Align.CENTRE, Theme.TEXT);
  }

  /** Draws the decibels and the units, for the gap between two meters. */
  public static void paintScale(Canvas canvas, Box box) {
    int step = box.height() > 260 ? 6 : box.height() > 140 ? 12 : 48;
    for (int down = 0; down <= SPAN_DB; down += step) {
      canvas.text(
          Integer.toString(down),
          box.centreX(),
          y(box, -down),
          Font.SMALL,
          Align.CENTRE,
          Theme.FAINT);
    }
    canvas.text("dBTP", box.centreX(), row(box, 0), Font.TINY, Align.CENTRE, Theme.DIM);
    canvas.text("LUFS", box.centreX(), row(box, 1), Font.TINY, Align.CENTRE, Theme.DIM);
  }

  private static double y(Box box, double decibels) {
    double top = box.y() + 35;
    double bottom = box.bottom() - 2 * ROW - 10;
    return top + (bottom - top) * Math.max(0, Math.min(1, -decibels / SPAN_DB));
  }

  private static double row(Box box, int row) {
    return box.bottom() - (1.5 - row) * ROW;
  }

  private static String figure(double decibels) {
    double rounded = Math.round(10 * Math.max(SILENCE_DB, decibels)) / 10.0;
    return decibels < SILENCE_DB ? "–" : MinusSigns.typeset((rounded > 0 ? "+" : "") + rounded);
  }
}

package org.panlens.ui.control;

import java.util.ArrayList;
import java.util.List;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.ui.display.Legend;
import org.panlens.ui.display.StemMonitor;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.MinusSigns;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Edits;

/**
 * A stem's fader, with the stem's meter in its groove: dim for its level in the input, bright for
 * its level after the fader.
 *
 * @param obstacle why no fader has any effect now, or an empty string
 */
public record Fader(Edits edits, int stem, Box box, StemMonitor monitor, String obstacle)
    implements ValueControl {
  private static final double CAP_WIDTH = 36;
  private static final double CAP_HEIGHT = 18;

  /** The travel is even in decibels up to about so many from 0, and ever tighter beyond. */
  private static final double KNEE_DB = 5;

  /** A drag settles on 0 dB from this near. */
  private static final double DETENT_DB = 0.15;

  private static final double METER_SPAN_DB = 48;

  /** The marks of the scale, of which the later are left out where they would crowd. */
  private static final int[] MARKS_DB = {0, 20, -40, 6, -6, -20, 12, -12, 3, -3};

  @Override
  public Parameter parameter() {
    return Parameters.STEMS.get(stem).gain();
  }

  /** Whether it has any effect under the other settings. */
  public boolean active() {
    return obstacle.isEmpty() && edits.settings().isActive(parameter());
  }

  /** The height of the meter's dim bar, in dB. */
  public double inputDecibels(int channel) {
    return monitor.decibels(stem, channel);
  }

  /** The height of its bright bar. */
  public double outputDecibels(int channel) {
    return active() ? inputDecibels(channel) + edits.get(parameter()) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public String help() {
    if (active()) {
      return parameter().help()
          + " Shift for fine, double-click to reset. The meter shows its RMS level.";
    }
    String silenced =
        edits.isOn(Parameters.STEMS.get(stem).mute()) ? "it is muted" : "another stem is soloed";
    return Legend.stemName(stem)
        + " has no effect now: "
        + (obstacle.isEmpty() ? silenced : obstacle)
        + ".";
  }

  @Override
  public double dragged(double start, EditDrag.Travel travel) {
    double decibels = KNEE_DB * Math.sinh(taper(start) - travel.down() / pixelsPerUnit(box));
    return !travel.fine() && Math.abs(decibels) < DETENT_DB ? 0 : decibels;
  }

  /** Where the cap is at a gain, for a fader in a box. */
  public static double y(Box box, double decibels) {
    double fromTop = taper(Parameters.OUTPUT_GAIN.max()) - taper(decibels);
    return box.y() + CAP_HEIGHT / 2 + fromTop * pixelsPerUnit(box);
  }

  private static double pixelsPerUnit(Box box) {
    double units = taper(Parameters.OUTPUT_GAIN.max()) - taper(Parameters.OUTPUT_GAIN.min());
    return (box.height() - CAP_HEIGHT) / units;
  }

  /** The inverse of the hyperbolic sine. */
  private static double taper(double decibels) {
    return Math.log(decibels / KNEE_DB + Math.hypot(decibels / KNEE_DB, 1));
  }

  /** The marks of the scale that have room in a box. */
  private static List<Integer> marks(Box box) {
    List<Integer> marks = new ArrayList<>();
    for (int decibels : MARKS_DB) {
      if (marks.stream().allMatch(other -> Math.abs(y(box, other) - y(box, decibels)) > 15)) {
        marks.add(decibels);
      }
    }
    return marks;
  }

  /** Draws the faders' decibels, in a box beside them. */
  public static void paintScale(Canvas canvas, Box box) {
    for (int decibels : marks(box)) {
      String text = MinusSigns.typeset((decibels > 0 ? "+" : "") + decibels);
      int colour = decibels == 0 ? Theme.SOFT : Theme.FAINT;
      canvas.text(text, box.right(), y(box, decibels), Font.SMALL, Align.RIGHT, colour);
    }
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    double x = Math.rint(box.centreX());
    for (int decibels : marks(box)) {
      Box tick = Box.around(x, y(box, decibels), decibels == 0 ? CAP_WIDTH + 10 : CAP_WIDTH - 6, 1);
      canvas.fill(tick, decibels == 0 ? Theme.FAINT : Theme.TRACK);
    }
    paintMeter(canvas, x - 7);
    paintCap(canvas, x, input.isOn(this));
  }

  private void paintMeter(Canvas canvas, double left) {
    Box well =
        Box.between(
            left, box.y() + CAP_HEIGHT / 2 - 2, left + 14, box.bottom() - CAP_HEIGHT / 2 + 2);
    canvas.rounded(well, 2.5, Theme.WELL);
    int colour = Theme.stem(stem);
    for (int channel = 0; channel < 2; channel++) {
      Box bar = new Box(left + 2 + 5.5 * channel, well.y() + 2, 4.5, well.height() - 4);
      paintBar(canvas, bar, inputDecibels(channel), Colours.mix(Theme.WELL, colour, 0.32));
      paintBar(canvas, bar, outputDecibels(channel), colour);
    }
  }

  private static void paintBar(Canvas canvas, Box bar, double decibels, int colour) {
    if (decibels > -METER_SPAN_DB) {
      double top = bar.y() + Math.max(0, -decibels / METER_SPAN_DB) * bar.height();
      canvas.fill(Box.between(bar.x(), top, bar.right(), bar.bottom()), colour);
    }
  }

  private void paintCap(Canvas canvas, double x, boolean hovered) {
    int colour = active() ? Theme.stem(stem) : Theme.FAINT;
    double y = Math.rint(y(box, edits.get(parameter())));

    Box cap = Box.around(x, y, CAP_WIDTH, CAP_HEIGHT);
    canvas.rounded(cap.inset(-1.5, -2), 5, 0x70000000);
    if (active()) {
      canvas.rounded(cap, 4, hovered ? 0xFF76829C : 0xFF626D85, 0xFF272D3A);
      canvas.rounded(cap.inset(1, 1), 3, hovered ? 0xFF556078 : 0xFF475063, 0xFF303747);
    } else {
      canvas.rounded(cap, 4, Theme.BUTTON);
    }
    canvas.rounded(
        cap.inset(4, CAP_HEIGHT / 2 - 1),
        1,
        active() ? Colours.mix(colour, Theme.TEXT, 0.55) : colour);
  }
}

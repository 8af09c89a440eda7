package org.panlens.ui.control;

import java.util.Locale;
import java.util.OptionalDouble;
import org.panlens.ui.display.Meters;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.MinusSigns;
import org.panlens.ui.draw.Theme;

/** How alike the output's channels are: a bar from 0 in the middle to -1 or +1, and the figure. */
public record CorrelationMeter(Box box, Meters meters) implements Control {
  @Override
  public String id() {
    return "correlation";
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public String help() {
    return "The output's correlation: +1 is mono, near 0 is very wide, and what is under 0 cancels in mono.";
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    Box bar = new Box(box.x(), box.bottom() - 8, box.width(), 6);
    double y = box.y() + 8;
    canvas.text("Correlation", box.x(), y, Font.SMALL, Align.LEFT, Theme.DIM);
    canvas.fill(bar, Theme.PANEL);
    OptionalDouble correlation = meters.correlation();
    double value = Math.round(100 * correlation.orElse(0)) / 100.0;
    double x = bar.centreX() + value * bar.width() / 2;
    canvas.fill(
        Box.between(Math.min(x, bar.centreX()), bar.y(), Math.max(x, bar.centreX()), bar.bottom()),
        value < 0 ? Theme.OUT_OF_PHASE : Theme.METER);
    canvas.fill(Box.around(bar.centreX(), bar.centreY(), 1, 10), Theme.DIM);
    String figure = correlation.isEmpty() ? "–" : String.format(Locale.ROOT, "%+.2f", value);
    canvas.text(
        MinusSigns.typeset(figure),
        box.right(),
        y,
        Font.SMALL,
        Align.RIGHT,
        value < 0 ? Theme.ERROR : Theme.TEXT);
  }
}

package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Theme;

/** Hatching, where two zones take the same sound. */
public record OverlapHatch(Box box) implements Element {
  private static final double HATCH = 14;

  @Override
  public void paint(Canvas canvas, InputState input) {
    // The lines of all hatches coincide.
    double start = HATCH * Math.floor((box.x() + box.y()) / HATCH) - box.bottom();
    canvas.clipped(
        box,
        () -> {
          for (double x = start; x < box.right(); x += HATCH) {
            canvas.line(
                1, Colours.fade(Theme.TEXT, 0.12), x, box.bottom(), x + box.height(), box.y());
          }
        });
  }
}

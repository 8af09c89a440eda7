package org.panlens.ui.paint;

import org.panlens.ui.control.Knob;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;

/** Draws knobs. */
final class KnobPainter {
  private static final double RADIUS = 24;
  private static final double CAP = 17;
  private static final double SWEEP = 1.5 * Math.PI;

  private KnobPainter() {}

  static void paint(Canvas canvas, Knob knob, boolean hot) {
    canvas.faded(knob.active() ? 1 : 0.38, () -> draw(canvas, knob, hot));
  }

  private static void draw(Canvas canvas, Knob knob, boolean hot) {
    double x = Math.rint(knob.box().centreX());
    double y = Math.rint(knob.box().y() + 50);
    int colour = knob.active() ? knob.colour() : Theme.DIM;
    canvas.text(
        knob.name(), x, knob.box().y() + 10, Font.BODY, Align.CENTRE, hot ? Theme.TEXT : Theme.DIM);

    double angle = angle(knob.fraction());
    double origin = angle(knob.origin());
    canvas.arc(x, y, RADIUS, angle(0), angle(1), 3.5, Theme.TRACK);
    if (Math.abs(angle - origin) > 0.01) {
      canvas.arc(x, y, RADIUS, origin, angle, 8, Colours.fade(colour, hot ? 0.22 : 0.1));
      canvas.arc(x, y, RADIUS, origin, angle, 3.5, colour);
    } else {
      canvas.disc(x + RADIUS * Math.sin(angle), y - RADIUS * Math.cos(angle), 2.2, colour);
    }

    Box cap = Box.around(x, y, 2 * CAP, 2 * CAP);
    canvas.disc(x, y + 2, CAP + 1.5, 0x60000000);
    canvas.rounded(cap, CAP, hot ? 0xFF566078 : 0xFF475063, 0xFF1F242F);
    canvas.rounded(cap.inset(1, 1), CAP - 1, hot ? 0xFF414A5E : 0xFF373F50, 0xFF262C39);
    double across = Math.sin(angle);
    double up = Math.cos(angle);
    canvas.line(2.2, Theme.TEXT, x + 6 * across, y - 6 * up, x + 13.5 * across, y - 13.5 * up);
  }

  private static double angle(double fraction) {
    return (fraction - 0.5) * SWEEP;
  }
}

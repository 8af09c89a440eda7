package org.panlens.ui.paint;

import org.panlens.ui.control.Button;
import org.panlens.ui.control.Icon;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;

/** Draws buttons. */
final class ButtonPainter {
  private static final double RADIUS = 5;
  private static final double ICON_WIDTH = 19;
  private static final int WHITE = 0xFFFFFFFF;

  private ButtonPainter() {}

  static void paint(Canvas canvas, Button button, boolean hot, boolean held) {
    double glow = !button.enabled() || held ? 0 : hot ? 0.08 : 0;
    canvas.faded(
        button.enabled() ? 1 : 0.35,
        () -> {
          face(canvas, button, glow, hot && button.enabled());
          content(canvas, button, ink(button, hot));
        });
  }

  private static void face(Canvas canvas, Button button, double glow, boolean hot) {
    boolean flat = button.style() == Button.Style.FLAT;
    if (flat && !button.lit() && !hot) {
      return;
    }
    int colour = flat ? Theme.PANEL : Theme.BUTTON;
    if (button.lit()) {
      boolean tinted = button.style() == Button.Style.TINTED;
      colour = tinted ? Colours.mix(Theme.BUTTON, button.colour(), 0.16) : button.colour();
    }
    canvas.rounded(
        button.box(),
        flat ? RADIUS - 1 : RADIUS,
        Colours.mix(colour, WHITE, glow + 0.03),
        Colours.mix(Colours.mix(colour, Theme.WELL, 0.08), WHITE, glow));
  }

  private static int ink(Button button, boolean hot) {
    if (button.style() == Button.Style.TINTED) {
      return button.colour();
    }
    if (button.lit()) {
      return button.colour() == Theme.BUTTON_LIT ? Theme.TEXT : Theme.ON_COLOUR;
    }
    return button.style() == Button.Style.FLAT && !hot ? Theme.SOFT : Theme.TEXT;
  }

  private static void content(Canvas canvas, Button button, int ink) {
    Box box = button.box().inset(6, 0);
    if (button.style() == Button.Style.MENU) {
      IconPainter.paint(canvas, Icon.DOWN, box.right() - 7, box.centreY(), Theme.DIM);
      Box room = Box.between(box.x() + 5, box.y(), box.right() - 16, box.bottom());
      canvas.text(button.label(), room, Font.BODY, Align.LEFT, ink);
    } else if (button.icon() == Icon.NONE) {
      canvas.text(button.label(), box.inset(-2, 0), Font.BODY, Align.CENTRE, ink);
    } else if (button.label().isEmpty()) {
      IconPainter.paint(canvas, button.icon(), box.centreX(), box.centreY(), ink);
    } else {
      double width =
          Math.min(box.width(), ICON_WIDTH + canvas.textWidth(button.label(), Font.BODY));
      double left = box.centreX() - width / 2;
      IconPainter.paint(canvas, button.icon(), left + 7, box.centreY(), ink);
      Box room = Box.between(left + ICON_WIDTH, box.y(), box.right() + 2, box.bottom());
      canvas.text(button.label(), room, Font.BODY, Align.LEFT, ink);
    }
  }
}

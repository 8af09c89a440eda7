package org.panlens.ui.paint;

import java.util.Comparator;
import org.panlens.ui.control.Banner;
import org.panlens.ui.control.StatusBar;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Figures;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Message;

/** Draws messages and the status line. */
final class StatusPainter {
  private static final double LAMP = 14;
  private static final double GAP = 20;

  private StatusPainter() {}

  static void bar(Canvas canvas, StatusBar bar, String help) {
    Box box = bar.box().inset(0, 3);
    Box upper = new Box(box.x(), box.y(), box.width(), box.height() / 2);
    bar.notice()
        .ifPresentOrElse(
            notice -> message(canvas, upper, notice),
            () -> canvas.text(help, upper, Font.BODY, Align.LEFT, Theme.SOFT));

    // Where there is not room for all, the gravest come first.
    double left = box.x();
    for (Message state :
        bar.states().stream().sorted(Comparator.comparing(Message::tone).reversed()).toList()) {
      if (left + LAMP < box.right()) {
        message(canvas, Box.between(left, upper.bottom(), box.right(), box.bottom()), state);
      }
      left += width(canvas, state) + GAP;
    }
  }

  static void banner(Canvas canvas, Banner banner, boolean hot) {
    Box box = banner.box();
    canvas.rounded(box, box.height() / 2, Colours.mix(banner.colour(), Theme.TEXT, hot ? 0.25 : 0));
    canvas.text(
        Figures.set(banner.text()), box.inset(8, 0), Font.BODY, Align.CENTRE, Theme.ON_COLOUR);
  }

  static void message(Canvas canvas, Box box, Message message) {
    int lamp =
        switch (message.tone()) {
          case PLAIN -> Theme.FAINT;
          case GOOD -> Theme.GOOD;
          case WARNING -> Theme.WARNING;
          case ERROR -> Theme.ERROR;
        };
    boolean calm = message.tone() == Message.Tone.PLAIN || message.tone() == Message.Tone.GOOD;
    canvas.disc(box.x() + 4, box.centreY(), 3.5, lamp);
    Box text = Box.between(box.x() + LAMP, box.y(), box.right(), box.bottom());
    canvas.text(message.text(), text, Font.BODY, Align.LEFT, calm ? Theme.DIM : lamp);
  }

  private static double width(Canvas canvas, Message message) {
    return LAMP + canvas.textWidth(message.text(), Font.BODY) + 1;
  }
}

package org.panlens.ui.control;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Message;

/** The two bottom lines: a notice or else the help of what is under the pointer, and the states. */
public record StatusBar(Box box, Optional<Message> notice, List<Message> states)
    implements Element {
  private static final double GAP = 20;
  private static final String HINT = "Point at anything to see what it does.";

  @Override
  public void paint(Canvas canvas, InputState input) {

    Box upper = new Box(box.x(), box.y() + 3, box.width(), box.height() / 2 - 3);
    boolean idle = input.help().isEmpty();
    notice.ifPresentOrElse(
        message -> Notice.paint(canvas, upper, message),
        () ->
            canvas.text(
                idle ? HINT : input.help(),
                upper,
                Font.BODY,
                Align.LEFT,
                idle ? Theme.FAINT : Theme.SOFT));

    // Where there is not room for all, the most serious come first.
    double left = box.x();
    for (Message state :
        states.stream().sorted(Comparator.comparing(Message::tone).reversed()).toList()) {
      if (left + GAP < box.right()) {
        Notice.paint(
            canvas, Box.between(left, upper.bottom(), box.right(), box.bottom() - 3), state);
      }
      left += Notice.width(canvas, state) + GAP;
    }
  }
}

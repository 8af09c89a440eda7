package org.panlens.ui.control;

import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Message;

/** A message with a coloured dot. One too long for its box can be read in the status line. */
public record Notice(String id, Box box, Message message) implements Control {
  private static final double DOT_WIDTH = 14;

  @Override
  public String help() {
    return message.text();
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    paint(canvas, box, message);
  }

  static void paint(Canvas canvas, Box box, Message message) {
    int dot =
        switch (message.tone()) {
          case PLAIN -> Theme.FAINT;
          case GOOD -> Theme.GOOD;
          case WARNING -> Theme.WARNING;
          case ERROR -> Theme.ERROR;
        };
    boolean calm = message.tone() == Message.Tone.PLAIN || message.tone() == Message.Tone.GOOD;
    canvas.disc(box.x() + 4, box.centreY(), 3.5, dot);
    Box text = Box.between(box.x() + DOT_WIDTH, box.y(), box.right(), box.bottom());
    canvas.text(message.text(), text, Font.BODY, Align.LEFT, calm ? Theme.DIM : dot);
  }

  static double width(Canvas canvas, Message message) {
    return DOT_WIDTH + canvas.textWidth(message.text(), Font.BODY) + 1;
  }
}

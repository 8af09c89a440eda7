package org.panlens.ui.control;

import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;

/** A line of text, cut short if it does not fit its box. */
public record Label(Box box, String text, Font font, Align align, int colour) implements Element {

  /** Dim text from the left of its box. */
  public static Label caption(Box box, String text) {
    return new Label(box, text, Font.BODY, Align.LEFT, Theme.DIM);
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    canvas.text(text, box, font, align, colour);
  }
}

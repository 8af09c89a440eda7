package org.panlens.ui.control;

import java.util.function.BiConsumer;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;

/** Something that is only looked at, and has nothing to it but its box. */
public record Drawing(Box box, BiConsumer<Canvas, Box> painter) implements Element {
  @Override
  public void paint(Canvas canvas, InputState input) {
    painter.accept(canvas, box);
  }
}

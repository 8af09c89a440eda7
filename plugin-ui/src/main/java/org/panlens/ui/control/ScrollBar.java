package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Scroll;

/** The bar beside a list that has more rows than room. */
public record ScrollBar(Box box, Scroll scroll, int rows, int room) implements Control {
  private static final double SHORTEST_THUMB = 24;

  public Box thumb() {
    double height = Math.max(SHORTEST_THUMB, box.height() * room / rows);
    double top = box.y() + (box.height() - height) * scroll.first(rows, room) / (rows - room);
    return new Box(box.x(), top, box.width(), height);
  }

  @Override
  public Drag press(Pointer pointer) {
    Box thumb = thumb();
    double grabbedAt = thumb.contains(pointer) ? pointer.y() - thumb.y() : thumb.height() / 2;
    double rowsPerPixel = (rows - room) / (box.height() - thumb.height());
    return Drag.from(pointer, now -> scroll.to((now.y() - grabbedAt - box.y()) * rowsPerPixel));
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    canvas.rounded(thumb().inset(2, 0), 3, input.isOn(this) ? Theme.DIM : Theme.BUTTON_LIT);
  }
}

package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Scroll;

/** The bar beside a list that has more rows than room. */
public record ScrollBar(Box box, Scroll scroll, int rows, int room) implements Control {
  private static final double SHORTEST_THUMB = 24;

  @Override
  public String id() {
    return "scroll";
  }

  public Box thumb() {
    double height = Math.max(SHORTEST_THUMB, box.height() * room / rows);
    double top = box.y() + (box.height() - height) * scroll.first(rows, room) / (rows - room);
    return new Box(box.x(), top, box.width(), height);
  }

  @Override
  public Drag press(Pointer pointer) {
    Box thumb = thumb();
    double grip =
        thumb.contains(pointer.x(), pointer.y()) ? pointer.y() - thumb.y() : thumb.height() / 2;
    double rowsPerPixel = (rows - room) / (box.height() - thumb.height());
    Drag drag = Drag.onMove(now -> scroll.to((now.y() - grip - box.y()) * rowsPerPixel));
    drag.move(pointer);
    return drag;
  }
}

package org.panlens.ui.layout;

import java.util.List;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Row;
import org.panlens.ui.control.ScrollBar;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Scroll;

/** Lays out the part of a list that is in view. */
final class Rows {
  static final double HEIGHT = 26;
  private static final double BAR = 10;

  /** Makes the row for an item. */
  interface Maker<T> {
    Row row(T item, Box box);
  }

  private Rows() {}

  static <T> void add(List<Element> out, Box box, List<T> items, Scroll scroll, Maker<T> maker) {
    int room = Math.max(1, (int) (box.height() / HEIGHT));
    boolean overflows = items.size() > room;
    double width = box.width() - (overflows ? BAR + 2 : 0);
    int first = scroll.first(items.size(), room);
    for (int i = first; i < Math.min(items.size(), first + room); i++) {
      out.add(
          maker.row(items.get(i), new Box(box.x(), box.y() + (i - first) * HEIGHT, width, HEIGHT)));
    }
    if (overflows) {
      Box bar = new Box(box.right() - BAR, box.y(), BAR, room * HEIGHT);
      out.add(new ScrollBar(bar, scroll, items.size(), room));
    }
  }
}

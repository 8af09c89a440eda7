package org.panlens.ui.layout;

import java.util.List;
import java.util.function.BiFunction;
import org.panlens.ui.control.ListRow;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.ScrollBar;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Scroll;

/** Lays out the part of a list that is in view. */
final class ListLayout {
  static final double HEIGHT = 26;
  private static final double BAR = 10;

  private ListLayout() {}

  static <T> void add(
      Scene out, Box box, List<T> items, Scroll scroll, BiFunction<T, Box, ListRow> row) {
    int room = Math.max(1, (int) (box.height() / HEIGHT));
    boolean overflows = items.size() > room;
    double width = box.width() - (overflows ? BAR + 2 : 0);
    int first = scroll.first(items.size(), room);
    for (int i = first; i < Math.min(items.size(), first + room); i++) {
      out.add(
          row.apply(items.get(i), new Box(box.x(), box.y() + (i - first) * HEIGHT, width, HEIGHT)));
    }
    if (overflows) {
      Box bar = new Box(box.right() - BAR, box.y(), BAR, room * HEIGHT);
      out.add(new ScrollBar(bar, scroll, items.size(), room));
    }
  }
}

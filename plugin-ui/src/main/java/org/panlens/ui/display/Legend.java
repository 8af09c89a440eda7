package org.panlens.ui.display;

import java.util.ArrayList;
import java.util.List;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Surface;
import org.panlens.ui.draw.Theme;

/** Says what the display's colours mean. */
public final class Legend {
  private static final double SWATCH = 8;
  private static final double INDENT = SWATCH + 6;
  private static final double GAP = 13;

  private record Item(String name, int colour) {}

  private static final Item OUT_OF_PHASE = new Item("Out of phase", Theme.OUT_OF_PHASE);
  private static final Item VOICE = new Item("Voice", Theme.VOICE);
  private static final List<Item> PLAIN = List.of(new Item("Energy", Theme.ACCENT));
  private static final List<Item> COMPARING =
      List.of(
          new Item("Kept", Theme.ACCENT),
          new Item("Removed", Theme.REMOVED),
          new Item("Added", Theme.ADDED));

  private Legend() {}

  /** Draws it on one line; with the colours of change if the display compares output and input. */
  public static void paint(
      Surface surface, double x, double y, Align align, boolean comparing, boolean voice) {
    List<Item> entries = new ArrayList<>(comparing ? COMPARING : PLAIN);
    if (voice) {
      entries.add(1, VOICE);
    }
    entries.add(OUT_OF_PHASE);
    double width = entries.stream().mapToDouble(entry -> advance(surface, entry)).sum() - GAP;
    double pen = x - width * align.share();
    for (Item entry : entries) {
      surface.fill(new Box(pen, y - SWATCH / 2, SWATCH, SWATCH), entry.colour());
      surface.text(entry.name(), pen + INDENT, y, Font.SMALL, Align.LEFT, Theme.DIM);
      pen += advance(surface, entry);
    }
  }

  private static double advance(Surface surface, Item entry) {
    return INDENT + surface.textWidth(entry.name(), Font.SMALL) + GAP;
  }
}

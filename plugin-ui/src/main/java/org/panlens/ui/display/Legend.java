package org.panlens.ui.display;

import java.util.ArrayList;
import java.util.List;
import org.panlens.param.Parameters;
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

  private Legend() {}

  /**
   * Draws it on one line.
   *
   * @param comparing whether the display compares the output with the input
   * @param byStem whether it has the stems' colours
   */
  public static void paint(
      Surface surface, double x, double y, Align align, boolean comparing, boolean byStem) {
    List<Item> entries = new ArrayList<>();
    if (byStem) {
      for (int stem = 0; stem < ColourWeights.STEMS; stem++) {
        entries.add(new Item(stemName(stem), Theme.stem(stem)));
      }
    } else {
      entries.add(new Item(comparing ? "Kept" : "All sound", Theme.stem(ColourWeights.STEMS - 1)));
    }
    if (comparing) {
      entries.add(new Item("Removed", Theme.REMOVED));
      entries.add(new Item("Added", Theme.ADDED));
    }
    entries.add(new Item("Out of phase", Theme.OUT_OF_PHASE));
    double width = entries.stream().mapToDouble(entry -> advance(surface, entry)).sum() - GAP;
    double pen = x - width * align.share();
    for (Item entry : entries) {
      surface.fill(new Box(pen, y - SWATCH / 2, SWATCH, SWATCH), entry.colour());
      surface.text(entry.name(), pen + INDENT, y, Font.SMALL, Align.LEFT, Theme.DIM);
      pen += advance(surface, entry);
    }
  }

  /** A stem's name on screen. */
  public static String stemName(int stem) {
    String id = Parameters.STEMS.get(stem).id();
    return Character.toUpperCase(id.charAt(0)) + id.substring(1);
  }

  private static double advance(Surface surface, Item entry) {
    return INDENT + surface.textWidth(entry.name(), Font.SMALL) + GAP;
  }
}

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

  private record Entry(String name, int colour) {}

  private static final Entry OUT_OF_PHASE = new Entry("Out of phase", Theme.OUT_OF_PHASE);
  private static final Entry VOICE = new Entry("Voice", Theme.VOICE);
  private static final List<Entry> PLAIN = List.of(new Entry("Energy", Theme.ACCENT));
  private static final List<Entry> COMPARING =
      List.of(
          new Entry("Kept", Theme.ACCENT),
          new Entry("Removed", Theme.REMOVED),
          new Entry("Added", Theme.ADDED));

  private Legend() {}

  /** Draws it on one line; with the colours of change if the display compares output and input. */
  public static void paint(
      Surface surface, double x, double y, Align align, boolean comparing, boolean voice) {
    List<Entry> entries = new ArrayList<>(comparing ? COMPARING : PLAIN);
    if (voice) {
      entries.add(1, VOICE);
    }
    entries.add(OUT_OF_PHASE);
    double width = entries.stream().mapToDouble(entry -> advance(surface, entry)).sum() - GAP;
    double pen = x - width * align.share();
    for (Entry entry : entries) {
      surface.fill(new Box(pen, y - SWATCH / 2, SWATCH, SWATCH), entry.colour());
      surface.text(entry.name(), pen + INDENT, y, Font.SMALL, Align.LEFT, Theme.DIM);
      pen += advance(surface, entry);
    }
  }

  private static double advance(Surface surface, Entry entry) {
    return INDENT + surface.textWidth(entry.name(), Font.SMALL) + GAP;
  }
}

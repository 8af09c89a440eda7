package org.panlens.ui.control;

import java.nio.file.Path;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;

/** A folder's path. If it does not fit its box, its start is left out. */
public record PathLabel(Box box, Path path, Font font, Align align) implements Element {
  @Override
  public void paint(Canvas canvas, InputState input) {
    String whole = path.toString();
    String shown = whole;
    for (int start = 0; start < whole.length() && canvas.textWidth(shown, font) > box.width(); ) {
      start = whole.offsetByCodePoints(start, 1);
      shown = "…" + whole.substring(start);
    }
    canvas.text(shown, box, font, align, Theme.DIM);
  }
}

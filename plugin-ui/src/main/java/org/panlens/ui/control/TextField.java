package org.panlens.ui.control;

import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.model.TextLine;

/** The line being typed. */
public record TextField(Box box, TextLine line, Align align) implements Control {
  private static final double PADDING = 8;

  @Override
  public Cursor cursor() {
    return Cursor.TEXT;
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    canvas.rounded(box, 5, Theme.WELL);
    canvas.outline(box, 5, 1, Theme.ACCENT);
    Box room = box.inset(PADDING, 2);
    double width = canvas.textWidth(line.text(), Font.BODY);
    double toCaret = canvas.textWidth(line.text().substring(0, line.caret()), Font.BODY);
    double aligned = room.x() + Math.max(0, room.width() - width) * align.share();
    double left = Math.min(aligned, room.right() - toCaret);
    double y = room.centreY();
    canvas.clipped(
        room.inset(-4, 0),
        () -> {
          if (line.selected()) {
            canvas.fill(new Box(left - 1, y - 8, width + 2, 16), Colours.fade(Theme.ACCENT, 0.35));
          } else {
            canvas.fill(new Box(left + toCaret, y - 8, 1, 16), Theme.ACCENT);
          }
          canvas.text(line.text(), left, y, Font.BODY, Align.LEFT, Theme.TEXT);
        });
  }
}

package org.panlens.ui.paint;

import org.panlens.ui.control.Icon;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Row;
import org.panlens.ui.control.TextField;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Figures;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.TextLine;

/** Draws values, the line being typed, and the rows of lists. */
final class TextPainter {
  private static final double PADDING = 8;
  private static final double WIDEST_NAME = 215;

  private TextPainter() {}

  static void readout(Canvas canvas, Readout readout, boolean hot) {
    if (hot) {
      canvas.rounded(readout.box(), 4, Theme.EDGE);
    }
    int colour = Colours.fade(Theme.TEXT, readout.active() ? 1 : 0.38);
    canvas.text(Figures.set(readout.text()), readout.box(), Font.BODY, Align.CENTRE, colour);
  }

  static void field(Canvas canvas, TextField field) {
    canvas.rounded(field.box(), 5, Theme.WELL);
    canvas.outline(field.box(), 5, 1, Theme.ACCENT);
    Box room = field.box().inset(PADDING, 2);
    TextLine line = field.line();
    double width = canvas.textWidth(line.text(), Font.BODY);
    double toCaret = canvas.textWidth(line.text().substring(0, line.caret()), Font.BODY);
    double aligned = room.x() + Math.max(0, room.width() - width) * field.align().share();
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

  static void row(Canvas canvas, Row row, boolean hot) {
    Box box = row.box();
    Row.Content content = row.content();
    if (content.chosen() || hot) {
      canvas.rounded(box, 4, content.chosen() ? Colours.fade(Theme.ACCENT, 0.14) : Theme.EDGE);
    }
    int iconColour = content.chosen() || content.icon() == Icon.FOLDER ? Theme.ACCENT : Theme.FAINT;
    IconPainter.paint(canvas, content.icon(), box.x() + 15, box.centreY(), iconColour);
    Box room = Box.between(box.x() + 30, box.y(), box.right() - PADDING, box.bottom());
    double split =
        content.detail().isEmpty()
            ? room.right()
            : room.x() + Math.min(WIDEST_NAME, room.width() * 0.31);
    Box name = Box.between(room.x(), room.y(), split, room.bottom());
    Box detail = Box.between(split + PADDING, room.y(), room.right(), room.bottom());
    canvas.text(content.name(), name, Font.BODY, Align.LEFT, Theme.TEXT);
    canvas.text(content.detail(), detail, Font.SMALL, Align.LEFT, Theme.DIM);
  }
}

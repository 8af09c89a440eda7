package org.panlens.ui.control;

import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Scroll;

/**
 * A row of a list.
 *
 * @param pick acts on a click
 * @param open acts on the second click of two
 */
public record ListRow(
    String id, Box box, Content content, Scroll scroll, Runnable pick, Runnable open)
    implements Control {
  private static final double PADDING = 8;
  private static final double WIDEST_NAME = 215;

  private static final double ROWS_PER_NOTCH = 2;

  /** What a row shows. The detail stands to the right of the name, and is its help too. */
  public record Content(Icon icon, String name, String detail, boolean chosen) {}

  @Override
  public String help() {
    return content.detail();
  }

  @Override
  public Drag press(Pointer pointer) {
    pick.run();
    return Drag.NONE;
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    open.run();
    return Drag.NONE;
  }

  @Override
  public void scroll(Pointer pointer, double notches) {
    scroll.by(-ROWS_PER_NOTCH * notches);
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    if (content.chosen() || input.isOn(this)) {
      canvas.rounded(box, 4, content.chosen() ? Colours.fade(Theme.ACCENT, 0.14) : Theme.EDGE);
    }
    int iconColour = content.chosen() || content.icon() == Icon.FOLDER ? Theme.ACCENT : Theme.FAINT;
    content.icon().paint(canvas, box.x() + 15, box.centreY(), iconColour);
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

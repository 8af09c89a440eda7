package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Scroll;

/**
 * A row of a list.
 *
 * @param pick acts on a click
 * @param open acts on the second click of two
 */
public record Row(String id, Box box, Content content, Scroll scroll, Runnable pick, Runnable open)
    implements Control {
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
}

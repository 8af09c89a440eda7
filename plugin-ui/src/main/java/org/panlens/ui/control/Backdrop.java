package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.input.Pointer;

/**
 * Lies behind a popup, over everything else, and takes the clicks that miss it.
 *
 * @param dims whether it darkens what it covers
 */
public record Backdrop(Box box, boolean dims, Runnable dismiss) implements Control {

  @Override
  public Drag press(Pointer pointer) {
    dismiss.run();
    return Drag.NONE;
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    if (dims) {
      canvas.fill(box, 0x99000000);
    }
  }
}

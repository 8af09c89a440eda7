package org.panlens.ui.control;

import java.util.Optional;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;

/**
 * A line over the display that says why the sound is not as the zones suggest. A click mends it.
 */
public record Banner(String id, Box box, String text, int colour, String help, Runnable mend)
    implements Control {
  @Override
  public Cursor cursor() {
    return Cursor.HAND;
  }

  @Override
  public Drag press(Pointer pointer) {
    mend.run();
    return Drag.NONE;
  }

  @Override
  public Optional<Runnable> action(KeyStroke stroke) {
    return Control.onEnter(stroke, mend);
  }
}

package org.panlens.ui.control;

import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.MinusSigns;
import org.panlens.ui.draw.Theme;

/**
 * A line over the display that says why the sound is not as the zones suggest. A click mends it.
 */
public record Banner(String id, Box box, String text, int colour, String help, Runnable mend)
    implements Clickable {

  @Override
  public void click() {
    mend.run();
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    canvas.rounded(
        box, box.height() / 2, Colours.mix(colour, Theme.TEXT, input.isOn(this) ? 0.25 : 0));
    canvas.text(
        MinusSigns.typeset(text), box.inset(8, 0), Font.BODY, Align.CENTRE, Theme.ON_COLOUR);
  }
}

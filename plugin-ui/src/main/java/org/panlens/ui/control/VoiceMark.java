package org.panlens.ui.control;

import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Zones;

/** The mark of the voice. */
public record VoiceMark(Zones zones, Box box, double position) implements Clickable {
  @Override
  public String id() {
    return "voice";
  }

  @Override
  public String help() {
    return "The voice. Double-click for a zone that takes it and nothing else, then scroll.";
  }

  @Override
  public void click() {
    zones.takeVoice(position);
  }

  @Override
  public void scroll(Pointer pointer, double notches) {
    zones.turnVoice(notches, pointer.fine());
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    canvas.rounded(box.inset(-1.5, -1.5), box.height() / 2 + 1.5, Colours.fade(Theme.WELL, 0.7));
    canvas.rounded(
        box,
        box.height() / 2,
        Colours.mix(Theme.stem(0), Theme.TEXT, input.isOn(this) ? 0.55 : 0.25));
    canvas.text(
        "Voice", box.centreX(), box.centreY(), Font.SMALL_BOLD, Align.CENTRE, Theme.ON_COLOUR);
  }
}

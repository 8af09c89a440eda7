package org.panlens.ui.control;

import java.util.Optional;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Zones;

/** The mark of the voice. */
public record VoiceMark(Zones zones, Box box, double position) implements Control {
  @Override
  public String id() {
    return "voice";
  }

  @Override
  public String help() {
    return "The voice. Double-click for a zone that takes it and nothing else, then scroll.";
  }

  @Override
  public Cursor cursor() {
    return Cursor.HAND;
  }

  @Override
  public Drag press(Pointer pointer) {
    zones.takeVoice(position);
    return Drag.NONE;
  }

  @Override
  public void scroll(Pointer pointer, double notches) {
    zones.turnVoice(notches, pointer.fine());
  }

  @Override
  public Optional<Runnable> action(KeyStroke stroke) {
    return Control.onEnter(stroke, () -> zones.takeVoice(position));
  }
}

package org.panlens.ui.control;

import java.util.Optional;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;

/**
 * What the pointer and the keyboard are on.
 *
 * @param control the one being held or, if none is, the one under the pointer
 * @param held whether the button is down
 * @param focus the one that the keyboard works
 */
public record InputState(
    Optional<Control> control, boolean held, Pointer pointer, Optional<Control> focus) {

  public boolean isOn(Control other) {
    return control.filter(own -> own.id().equals(other.id())).isPresent();
  }

  public boolean hasFocus(Control other) {
    return focus.filter(own -> own.id().equals(other.id())).isPresent();
  }

  public Cursor cursor() {
    return control.map(Control::cursor).orElse(Cursor.ARROW);
  }

  public String help() {
    return focus.or(() -> control).map(Control::help).orElse("");
  }
}

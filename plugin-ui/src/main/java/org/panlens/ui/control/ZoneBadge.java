package org.panlens.ui.control;

import java.util.OptionalInt;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;

/** A zone's number, name and gain. It lies over every zone, so any zone can be held by it. */
public record ZoneBadge(ZoneBody body, String words, boolean shares) implements Control {

  @Override
  public String id() {
    return body.id() + ".badge";
  }

  @Override
  public Box box() {
    return body.badge();
  }

  @Override
  public String help() {
    return shares
        ? "Where zones overlap, each gets only a part of the sound, even one that does nothing."
        : body.help();
  }

  @Override
  public Cursor cursor() {
    return body.cursor();
  }

  @Override
  public Drag press(Pointer pointer) {
    return body.press(pointer);
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    body.edits().set(body.shape().parameters().gain(), 0);
    return Drag.NONE;
  }

  @Override
  public void scroll(Pointer pointer, double notches) {
    body.scroll(pointer, notches);
  }

  @Override
  public OptionalInt zone() {
    return body.zone();
  }
}

package org.panlens.ui.control;

import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.model.TextLine;

/** The line being typed. */
public record TextField(Box box, TextLine line, Align align) implements Control {

  @Override
  public String id() {
    return "field";
  }

  @Override
  public Cursor cursor() {
    return Cursor.TEXT;
  }
}

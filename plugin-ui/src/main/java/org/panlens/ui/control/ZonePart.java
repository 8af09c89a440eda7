package org.panlens.ui.control;

import java.util.OptionalInt;
import org.panlens.ui.input.Pointer;

/** A control on a zone. The wheel and a right click act on it as they do on the zone. */
interface ZonePart extends Control {
  ZoneBody body();

  @Override
  default void scroll(Pointer pointer, double notches) {
    body().scroll(pointer, notches);
  }

  @Override
  default OptionalInt zone() {
    return body().zone();
  }
}

package org.panlens.ui.model;

import java.util.Optional;

/** Something that lies over the editor and takes its input until it is closed. */
public interface Popup {

  /** The line that takes typing, if there is one now. */
  default Optional<TextLine> line() {
    return Optional.empty();
  }

  /**
   * Acts on Enter.
   *
   * @return whether the popup is finished with
   * @throws PanlensException if what was entered will not do; the popup stays
   */
  boolean confirm();

  /** Acts on the Up and Down keys. */
  default void step(int direction) {}
}

package org.panlens.ui.window;

import org.panlens.PanlensException;

/** There is no display, or no OpenGL that will do. Trying again will not help. */
public final class NoWindowException extends PanlensException {

  NoWindowException(String message) {
    super(message);
  }
}

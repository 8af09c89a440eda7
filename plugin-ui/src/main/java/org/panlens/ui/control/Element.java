package org.panlens.ui.control;

import org.panlens.ui.draw.Box;

/** Something on screen. */
public interface Element {
  Box box();
}

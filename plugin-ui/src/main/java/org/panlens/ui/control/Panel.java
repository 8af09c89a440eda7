package org.panlens.ui.control;

import org.panlens.ui.draw.Box;

/** A background. It takes the clicks that fall between the controls on it. */
public record Panel(Box box, Style style) implements Control {

  /** What it is a background for. */
  public enum Style {
    /** A group of controls. */
    RAISED,
    /** A list or a graph. */
    SUNKEN,
    /** Part of the display. */
    WELL,
    /** A popup. */
    FLOATING,
    /** A line between groups. */
    RULE
  }

  @Override
  public String id() {
    return "panel";
  }
}

package org.panlens.ui.draw;

/** Which part of a line of text lies at its x. */
public enum Align {
  LEFT,
  CENTRE,
  RIGHT;

  /** How much of the text's width lies left of its x. */
  public double share() {
    return switch (this) {
      case LEFT -> 0;
      case CENTRE -> 0.5;
      case RIGHT -> 1;
    };
  }
}

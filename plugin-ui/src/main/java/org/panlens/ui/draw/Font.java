package org.panlens.ui.draw;

/** The styles of text. */
public enum Font {
  TINY(8, Face.MEDIUM),
  SMALL(11, Face.MEDIUM),
  SMALL_BOLD(11, Face.BOLD),
  BODY(12.5, Face.MEDIUM),
  BOLD(12.5, Face.BOLD),
  TITLE(16, Face.BOLD);

  /** The height of Inter's capitals, as a share of its size. */
  private static final double CAPITAL_HEIGHT = 0.727;

  private final double size;
  private final Face face;

  Font(double size, Face face) {
    this.size = size;
    this.face = face;
  }

  /** The size of the em square. */
  public double size() {
    return size;
  }

  public Face face() {
    return face;
  }

  /** The baseline that puts the middle of capitals at a height. */
  public double baseline(double middle) {
    return middle + size * CAPITAL_HEIGHT / 2;
  }
}

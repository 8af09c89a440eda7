package org.panlens.ui.model;

/** Which rows of a list are in view. */
public final class Scroll {
  private double first;
  private int revealed = -1;

  /** Moves the view down by some rows. */
  public void by(double rows) {
    first += rows;
  }

  /** Makes a row the first in view. */
  public void to(double row) {
    first = row;
  }

  /** Has a row come into view. */
  void reveal(int row) {
    revealed = row;
  }

  /** The first row in view, for a list with so many rows and room for so many. */
  public int first(int rows, int room) {
    if (revealed >= 0) {
      first = Math.max(revealed - room + 1, Math.min(revealed, first));
      revealed = -1;
    }
    first = Math.max(0, Math.min(rows - room, first));
    return (int) Math.round(first);
  }
}

package org.panlens.ui.layout;

import org.panlens.ui.draw.Box;

/** Hands out boxes along a line, from either end. */
final class RowLayout {
  private final double top;
  private final double height;
  private double left;
  private double right;

  /** A line of a height, along the middle of a box. */
  RowLayout(Box box, double height) {
    this.top = box.centreY() - height / 2;
    this.height = height;
    left = box.x();
    right = box.right();
  }

  /** The next box from the left, with a gap after it. */
  Box left(double width, double gap) {
    left += width + gap;
    return new Box(left - width - gap, top, width, height);
  }

  /** The next box from the right, with a gap before it. */
  Box right(double width, double gap) {
    right -= width + gap;
    return new Box(right + gap, top, width, height);
  }

  /** What is left in the middle. */
  Box rest() {
    return new Box(left, top, right - left, height);
  }
}

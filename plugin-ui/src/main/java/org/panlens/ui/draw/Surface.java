package org.panlens.ui.draw;

/** As much drawing as the display needs. It is little enough to do without OpenGL. */
public interface Surface {

  /** Fills a box, with its edges on whole physical pixels. */
  void fill(Box box, int colour);

  /** Stretches an opaque image smoothly over a box. */
  void image(Pixels image, Box box);

  /**
   * Fills under a curve with a vertical gradient.
   *
   * @param heights from 0 to 1, evenly spaced from the box's left edge to its right
   */
  void area(Box box, float[] heights, int topColour, int bottomColour);

  /** Draws a line of text with the middle of its capitals at y. */
  void text(String text, double x, double y, Font font, Align align, int colour);

  double textWidth(String text, Font font);

  /** Draws text within a box, cut short with an ellipsis if it is too long. */
  default void text(String text, Box box, Font font, Align align, int colour) {
    String shown = text;
    int end = text.length();
    while (end > 0 && textWidth(shown, font) > box.width()) {
      end = text.offsetByCodePoints(end, -1);
      shown = text.substring(0, end).stripTrailing() + "…";
    }
    text(shown, box.x() + box.width() * align.share(), box.centreY(), font, align, colour);
  }
}

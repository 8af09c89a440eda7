package org.panlens.ui.draw;

/** All the drawing that the editor needs. Angles are radians, clockwise from straight up. */
public interface Canvas extends Surface {

  /** Starts the whole picture afresh. */
  void clear(int colour);

  /** Fills a rounded box with a vertical gradient. */
  void rounded(Box box, double radius, int topColour, int bottomColour);

  default void rounded(Box box, double radius, int colour) {
    rounded(box, radius, colour, colour);
  }

  /** Draws the edge of a rounded box, just inside it. */
  void outline(Box box, double radius, double thickness, int colour);

  /** Darkens what lies around a box, as if it floated. */
  void shadow(Box box, double radius, double spread);

  default void disc(double x, double y, double radius, int colour) {
    rounded(Box.around(x, y, 2 * radius, 2 * radius), radius, colour);
  }

  void arc(double x, double y, double radius, double from, double to, double thickness, int colour);

  /** Joins points, given as x, y, x, y and so on, with round ends. */
  void line(double thickness, int colour, double... points);

  /** Fills the convex shape whose corners are given as x, y, x, y and so on. */
  void polygon(int colour, double... points);

  /** Draws the curve that {@link #area} fills under. */
  default void curve(Box box, float[] heights, double thickness, int colour) {
    double[] points = new double[2 * heights.length];
    for (int i = 0; i < heights.length; i++) {
      points[2 * i] = box.x() + box.width() * i / (heights.length - 1);
      points[2 * i + 1] = box.bottom() - box.height() * heights[i];
    }
    line(thickness, colour, points);
  }

  /** Runs some drawing, of which only what lies in a box shows. */
  void clipped(Box box, Runnable drawing);

  /**
   * Runs some drawing that adds its light to what is there, and so hides none of it. Here an image
   * may be translucent.
   */
  void added(Runnable drawing);

  /** Runs some drawing at an opacity from 0 to 1. */
  void faded(double opacity, Runnable drawing);

  /** Draws a few words on a dark patch, so that they can be read over the display. */
  default void tag(String text, double x, double y, int colour) {
    Box box = Box.around(x, y, textWidth(text, Font.SMALL_BOLD) + 12, 17);
    rounded(box, 4, Colours.fade(Theme.WELL, 0.85));
    text(text, x, y, Font.SMALL_BOLD, Align.CENTRE, colour);
  }
}

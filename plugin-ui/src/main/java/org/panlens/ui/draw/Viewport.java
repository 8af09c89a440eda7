package org.panlens.ui.draw;

/**
 * The room to draw in.
 *
 * @param width in logical pixels, like the height
 * @param scale physical pixels to a logical one
 */
public record Viewport(double width, double height, double scale) {
  /** The least room in which all the controls fit. */
  private static final double LEAST_WIDTH = 1040;

  private static final double LEAST_HEIGHT = 676;

  /** The viewport of a window: at the scale wanted if everything fits, otherwise at a smaller. */
  public static Viewport fit(int physicalWidth, int physicalHeight, double wantedScale) {
    double largest = Math.min(physicalWidth / LEAST_WIDTH, physicalHeight / LEAST_HEIGHT);
    double scale = Math.min(wantedScale, largest);
    return new Viewport(physicalWidth / scale, physicalHeight / scale, scale);
  }
}

package org.panlens.internal.focus;

/** How much of a lone source Focus counts as inside a zone. Training aims at the same shape. */
public final class FocusShape {
  private FocusShape() {}

  /**
   * 1 at the zone's centre and over most of its width, a half at its edge, and 0 soon after.
   *
   * @param distance from the zone's centre, in position units
   */
  public static double at(double distance, double width) {
    return Math.max(0, Math.min(1, offset(width) - slope(width) * Math.abs(distance)));
  }

  static void at(float[] places, float position, float width, float[] out) {
    float offset = (float) offset(width);
    float slope = (float) slope(width);
    for (int i = 0; i < out.length; i++) {
      out[i] = offset - slope * Math.abs(places[i] - position);
    }
    BandArrays.clamp(out, 0, 1, out);
  }

  /** The distance at which the shape reaches 0. */
  static double reach(double width) {
    return offset(width) / slope(width);
  }

  private static double slope(double width) {
    return 1 / (1 + width / 5);
  }

  private static double offset(double width) {
    return 0.5 + slope(width) * width / 2;
  }
}

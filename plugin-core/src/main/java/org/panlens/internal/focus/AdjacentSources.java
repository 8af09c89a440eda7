package org.panlens.internal.focus;

/**
 * The nearest source on each side of a zone. Directions form a circle of 400 units, so with no
 * source on one side, the neighbour there is the farthest one on the other, reached the long way.
 */
final class AdjacentSources {
  /** The distance to the neighbour on the left, more than 0 and less than 400. */
  float left;

  float right;
  float leftEvidence;
  float rightEvidence;

  void find(SourceMap sources, float position, float width) {
    float gap = (float) FocusShape.reach(width);
    float below = sources.next(position - gap, -1);
    float above = sources.next(position + gap, 1);
    boolean alone = Float.isNaN(below) && Float.isNaN(above);
    float leftPlace = Float.isNaN(below) ? sources.next(101, -1) : below;
    float rightPlace = Float.isNaN(above) ? sources.next(-101, 1) : above;
    left = alone ? 200 : distance(position - leftPlace, Float.isNaN(below));
    right = alone ? 200 : distance(rightPlace - position, Float.isNaN(above));
    leftEvidence = alone ? 0 : sources.at(leftPlace);
    rightEvidence = alone ? 0 : sources.at(rightPlace);
  }

  private static float distance(float difference, boolean theLongWay) {
    return Math.max(1, Math.min(399, theLongWay ? 400 + difference : difference));
  }
}

package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.sqrt;

/**
 * The {@link FocusFeatures} that hold for all bands: the zone, and where the sources lie around it.
 */
final class ZoneSummary {
  /** Evidence is pooled between these distances from each edge of the zone. */
  private static final int[] RINGS = {1, 5, 10, 18, 30, 50, 85, 200};

  private ZoneSummary() {}

  static void write(
      MixStatistics statistics,
      AdjacentSources neighbours,
      float position,
      float width,
      float[] out) {
    float half = width / 2;
    int count = 0;
    out[count++] = statistics.sources.at(position);
    out[count++] = statistics.sources.highest(position - half, position + half);
    out[count++] = statistics.recentSources.highest(position - half, position + half);
    for (int ring = 1; ring < RINGS.length; ring++) {
      float inner = half + RINGS[ring - 1];
      float outer = half + RINGS[ring];
      out[count++] = statistics.sources.highest(position - inner, position - outer);
      out[count++] = statistics.sources.highest(position + inner, position + outer);
    }
    out[count++] = sqrt(sqrt(neighbours.left / 100));
    out[count++] = sqrt(sqrt(neighbours.right / 100));
    out[count++] = neighbours.leftEvidence;
    out[count++] = neighbours.rightEvidence;
    out[count++] = statistics.recentSources.at(position - Math.min(neighbours.left, 200));
    out[count++] = statistics.recentSources.at(position + Math.min(neighbours.right, 200));
    out[count++] = position / 100;
    out[count++] = sqrt(sqrt(width / 100));
    out[count++] = sqrt(statistics.clarity);
    out[count++] = Math.abs(position) / 100;
    out[count++] = statistics.recentSources.at(position);
    assert count == FocusFeatures.SCALARS : count;
  }
}

package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.sqrt;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;

/**
 * A running histogram of the positions of the bands that hold one source. Its peaks are the
 * sources. It is read as evidence: 1 at the highest peak, falling to 0 at 30 dB under it.
 */
final class SourceMap {
  private static final int PLACES = 201;

  /** Beyond the edges lie the directions of opposite polarity, which have no evidence. */
  private static final int MARGIN = 202;

  private static final float FAINTEST = 1e-3f;
  private static final float FAINTEST_ROOT = sqrt(sqrt(sqrt(FAINTEST)));
  private static final float LEAST_PEAK = 0.25f;
  private static final float LEAST_PROMINENCE = 0.05f;
  private static final int PEAK_RADIUS = 5;

  private final float keep;
  private final float[] counts = new float[PLACES + 1];
  private final float[] scratch = new float[PLACES];
  private final float[] evidence = new float[PLACES + 2 * MARGIN];

  SourceMap(float keep) {
    this.keep = keep;
  }

  void clear() {
    Arrays.fill(counts, 0);
    Arrays.fill(evidence, 0);
  }

  /** Lets the old votes fade, and adds a frame's. */
  void vote(float[] places, float[] weights) {
    Vectors.affine(counts, keep, BandArrays.FLOOR, counts);
    for (int band = 0; band < places.length; band++) {
      float at = Math.abs(places[band] + 100);
      int below = (int) at;
      float upper = (at - below) * weights[band];
      counts[below] += weights[band] - upper;
      counts[below + 1] += upper;
    }
    float highest = 1e10f * BandArrays.FLOOR;
    for (int i = 0; i < PLACES; i++) {
      scratch[i] = 2 * counts[i] + counts[i + 1] + (i > 0 ? counts[i - 1] : 0);
      highest = Math.max(highest, scratch[i]);
    }
    Vectors.affine(scratch, 1 / highest, 0, scratch);
    BandArrays.eighthRoot(scratch, FAINTEST, scratch);
    Vectors.affine(scratch, 1 / (1 - FAINTEST_ROOT), -FAINTEST_ROOT / (1 - FAINTEST_ROOT), scratch);
    System.arraycopy(scratch, 0, evidence, MARGIN, PLACES);
  }

  /** The evidence at a position between -300 and 300. */
  float at(float position) {
    float at = position + (100 + MARGIN);
    int below = (int) at;
    return evidence[below] + (at - below) * (evidence[below + 1] - evidence[below]);
  }

  void at(float[] positions, float[] out) {
    for (int band = 0; band < out.length; band++) {
      out[band] = evidence[(int) (positions[band] + (100.5f + MARGIN))];
    }
  }

  /** The highest evidence between two positions, given in either order. */
  float highest(float from, float to) {
    float low = Math.max(-101, Math.min(101, Math.min(from, to)));
    float high = Math.max(-101, Math.min(101, Math.max(from, to)));
    float highest = Math.max(at(low), at(high));
    for (int place = (int) Math.ceil(low); place < high; place++) {
      highest = Math.max(highest, whole(place));
    }
    return highest;
  }

  /** The position of the first source beyond a position, to the right (1) or left (-1), or NaN. */
  float next(float position, int direction) {
    int first = (int) (direction > 0 ? Math.ceil(position) : Math.floor(position));
    for (int place = first; direction * place <= 100; place += direction) {
      if (Math.abs(place) <= 100 && isPeak(place)) {
        float before = whole(place - 1);
        float after = whole(place + 1);
        float bend = 2 * whole(place) - before - after;
        return Math.abs(place) == 100 ? place : place + 0.5f * (after - before) / (bend + 1e-6f);
      }
    }
    return Float.NaN;
  }

  private boolean isPeak(int place) {
    float here = whole(place);
    if (here < LEAST_PEAK || here < whole(place - 1) || here < whole(place + 1)) {
      return false;
    }
    float left = here;
    float right = here;
    for (int distance = 1; distance <= PEAK_RADIUS; distance++) {
      left = Math.min(left, whole(place - distance));
      right = Math.min(right, whole(place + distance));
    }
    return here - Math.max(left, right) > LEAST_PROMINENCE;
  }

  private float whole(int place) {
    return evidence[place + 100 + MARGIN];
  }
}

package org.panlens.internal.place;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Zone;

/**
 * Shares each bin among the zones whose masks overlap.
 *
 * <p>Together the zones get the sum of their masks, up to the whole bin, and split it by their odds
 * m / (1 - m). So a source at one zone's centre stays whole under another's skirt, and two zones in
 * one place get half each.
 */
final class MaskSharing {
  /** Keeps the odds finite, and above the rounding error of a mask near 1. */
  private static final float ABOVE_ONE = 1.0001f;

  private final float[] claimed;
  private final float[] odds;

  MaskSharing(int bins) {
    claimed = new float[bins];
    odds = new float[bins];
  }

  /** Turns each part's weights from the zone's own mask into its share. */
  void share(Zone[] zones, float[][] gates, Placement parts) {
    int count = 0;
    for (Zone zone : zones) {
      if (parts.has(zone)) {
        Vectors.multiply(parts.weights(zone), gates[zone.index()], parts.weights(zone));
        count++;
      }
    }
    if (count < 2) {
      return;
    }
    Arrays.fill(claimed, 0);
    Arrays.fill(odds, 1e-20f);
    for (Zone zone : zones) {
      if (parts.has(zone)) {
        toOdds(parts.weights(zone), claimed, odds);
      }
    }
    Vectors.clamp(0, 1, claimed);
    for (int k = 0; k < claimed.length; k++) {
      claimed[k] /= odds[k];
    }
    for (Zone zone : zones) {
      if (parts.has(zone)) {
        Vectors.multiply(parts.weights(zone), claimed, parts.weights(zone));
      }
    }
  }

  private static void toOdds(float[] mask, float[] claimed, float[] odds) {
    for (int k = 0; k < mask.length; k++) {
      float m = mask[k];
      float own = m / (ABOVE_ONE - m);
      claimed[k] += m;
      odds[k] += own;
      mask[k] = own;
    }
  }
}

package org.panlens.internal.place;

import static org.panlens.internal.math.Functions.TINY;
import static org.panlens.internal.math.Functions.positivePart;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.method.Zone;
import org.panlens.param.Parameters;

/**
 * Shares each bin among the zones whose masks overlap.
 *
 * <p>A zone claims its mask m times its gate, which is what its limits and filters pass. Together
 * the zones get the sum of their claims, up to the whole bin, and split it by their odds, claim /
 * (1 - m). So a source at one zone's centre stays whole under another's skirt, and two zones in one
 * place get half each.
 */
final class MaskSharing {
  /** Keeps the odds finite, and above the rounding error of a mask near 1. */
  private static final float ABOVE_ONE = 1.0001f;

  // By zone.
  private final float[][] claims;
  private final float[][] odds;

  private final float[] total;
  private final float[] divisor;
  private final float[] scratch;
  private final float[] point = new float[1];

  MaskSharing(int bins) {
    claims = new float[Parameters.ZONES][bins];
    odds = new float[Parameters.ZONES][bins];
    total = new float[bins];
    divisor = new float[bins];
    scratch = new float[bins];
  }

  /** Turns each part's weights from the zone's own mask into its share. */
  void share(Zone[] zones, float[][] gates, Placement parts) {
    int count = 0;
    boolean anyLimited = false;
    for (Zone zone : zones) {
      if (parts.has(zone)) {
        count++;
        anyLimited |= zone.isLimited();
      }
    }
    if (count > 1) {
      splitByOdds(zones, gates, parts);
    }
    if (anyLimited && count > 1) {
      holdToGates(zones, gates, parts);
    } else if (anyLimited) {
      for (Zone zone : zones) {
        if (parts.has(zone)) {
          Vectors.multiply(parts.weights(zone), gates[zone.index()], parts.weights(zone));
        }
      }
    }
  }

  private void splitByOdds(Zone[] zones, float[][] gates, Placement parts) {
    Arrays.fill(total, 0);
    Arrays.fill(divisor, 1e-20f);
    for (Zone zone : zones) {
      if (parts.has(zone)) {
        float[] claim = claims[zone.index()];
        Vectors.multiply(parts.weights(zone), gates[zone.index()], claim);
        toOdds(claim, maskForOdds(zone, zones, parts), odds[zone.index()]);
        Vectors.add(total, claim, total);
        Vectors.add(divisor, odds[zone.index()], divisor);
      }
    }
    Vectors.clamp(0, 1, total);
    Vectors.divide(total, divisor, total);
    for (Zone zone : zones) {
      if (parts.has(zone)) {
        Vectors.multiply(odds[zone.index()], total, parts.weights(zone));
      }
    }
  }

  /**
   * A wide zone's mask is all but 1, so its odds would leave nothing to a zone inside it but the
   * very centre. A zone with limits or filters is meant to pick something out of such a zone. So
   * its odds are reckoned from the other's mask, as far as that covers its own centre.
   */
  private float[] maskForOdds(Zone zone, Zone[] zones, Placement parts) {
    if (!zone.isLimited()) {
      return parts.weights(zone);
    }
    System.arraycopy(parts.weights(zone), 0, scratch, 0, scratch.length);
    for (Zone other : zones) {
      if (parts.has(other) && other.index() != zone.index()) {
        point[0] = zone.position();
        Sigmoid.mask(other, point, point);
        raise(parts.weights(other), point[0], scratch);
      }
    }
    return scratch;
  }

  /**
   * A zone's odds can be high where its gate is almost shut. No zone may keep more than its gate,
   * and the excess goes to those that got less than they claim, by how much less.
   */
  private void holdToGates(Zone[] zones, float[][] gates, Placement parts) {
    Arrays.fill(total, 0);
    Arrays.fill(divisor, TINY);
    for (Zone zone : zones) {
      if (parts.has(zone)) {
        float[] share = parts.weights(zone);
        float[] unmet = claims[zone.index()];
        excess(share, gates[zone.index()], scratch);
        Vectors.subtract(share, scratch, share);
        Vectors.add(total, scratch, total);
        excess(unmet, share, unmet);
        Vectors.add(divisor, unmet, divisor);
      }
    }
    Vectors.divide(total, divisor, total);
    for (Zone zone : zones) {
      if (parts.has(zone)) {
        Vectors.addProduct(claims[zone.index()], total, parts.weights(zone));
      }
    }
  }

  private static void toOdds(float[] claim, float[] mask, float[] odds) {
    for (int k = 0; k < odds.length; k++) {
      odds[k] = claim[k] / (ABOVE_ONE - mask[k]);
    }
  }

  /** values = max(values, min(floor, most)) */
  private static void raise(float[] floor, float most, float[] values) {
    for (int k = 0; k < values.length; k++) {
      values[k] = Math.max(values[k], Math.min(floor[k], most));
    }
  }

  private static void excess(float[] values, float[] limit, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = positivePart(values[k] - limit[k]);
    }
  }
}

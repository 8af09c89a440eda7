package org.panlens.internal.remix;

import java.util.Arrays;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Locator;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.param.Parameters;

/**
 * The fraction of each bin that goes to each zone.
 *
 * <p>Together the zones get the sum of their masks, up to the whole bin, and split it by their odds
 * m / (1 - m). So a source at one zone's centre stays whole under another's skirt, and two zones in
 * one place get half each.
 */
final class Masks {
  /** Keeps the odds finite, and above the rounding error of a mask near 1. */
  private static final float ABOVE_ONE = 1.0001f;

  private final Gates gates;
  private final float[][] masks;
  private final float[] position;
  private final float[] share;
  private final float[] claimed;
  private final float[] odds;

  Masks(int bins, Gates gates) {
    this.gates = gates;
    masks = new float[Parameters.ZONES][bins];
    position = new float[bins];
    share = new float[bins];
    claimed = new float[bins];
    odds = new float[bins];
  }

  /** The mask of a zone that is on, as last drawn. */
  float[] of(Zone zone) {
    return masks[zone.index()];
  }

  void draw(Frame frame, Locator locator, Zone[] zones) {
    locator.locate(frame, position, share);
    int count = 0;
    for (Zone zone : zones) {
      if (zone.on()) {
        Sigmoid.mask(zone, position, of(zone));
        Vectors.multiply(of(zone), gates.of(zone), of(zone));
        count++;
      }
    }
    if (count > 1) {
      split(zones);
    }
    for (Zone zone : zones) {
      if (zone.on()) {
        Vectors.multiply(of(zone), share, of(zone));
      }
    }
  }

  /** Leaves each zone's odds as its mask, and what one unit of odds is worth in the share. */
  private void split(Zone[] zones) {
    Arrays.fill(claimed, 0);
    Arrays.fill(odds, 1e-20f);
    for (Zone zone : zones) {
      if (zone.on()) {
        toOdds(of(zone), claimed, odds);
      }
    }
    Vectors.clamp(0, 1, claimed);
    for (int k = 0; k < share.length; k++) {
      share[k] *= claimed[k] / odds[k];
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

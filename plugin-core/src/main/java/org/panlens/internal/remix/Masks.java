package org.panlens.internal.remix;

import java.util.Arrays;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Locator;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.method.Zone;
import org.panlens.param.Parameters;
import org.panlens.param.Voice;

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

  private final Layers layers;
  private final Gates gates;
  private final float[][] masks;
  private final float[][] positions;
  private final float[][] shares;
  private final float[] worth;
  private final float[] claimed;
  private final float[] odds;

  Masks(int bins, Layers layers, Gates gates) {
    this.layers = layers;
    this.gates = gates;
    masks = new float[Parameters.ZONES][bins];
    positions = new float[Layers.ALL.length][bins];
    shares = new float[Layers.ALL.length][bins];
    worth = new float[bins];
    claimed = new float[bins];
    odds = new float[bins];
  }

  /** The mask of a zone that reaches the layer last drawn. */
  float[] of(Zone zone) {
    return masks[zone.index()];
  }

  /** Places the bins of each layer that a zone looks in. */
  void locate(Locator locator, Mixer mixer) {
    for (Voice layer : Layers.ALL) {
      if (mixer.looksIn(layer)) {
        locator.locate(layers.frame(layer), positions[layer.ordinal()], shares[layer.ordinal()]);
      }
    }
  }

  /** Draws the masks of the zones that reach a layer. */
  void draw(Voice layer, Zone[] zones) {
    int count = 0;
    for (Zone zone : zones) {
      if (Layers.reaches(zone, layer)) {
        Sigmoid.mask(zone, positions[zone.voice().ordinal()], of(zone));
        Vectors.multiply(of(zone), gates.of(zone), of(zone));
        count++;
      }
    }
    if (count > 1) {
      split(layer, zones);
    }
    for (Zone zone : zones) {
      if (Layers.reaches(zone, layer)) {
        float[] share = shares[zone.voice().ordinal()];
        if (count > 1) {
          Vectors.multiply(share, worth, claimed);
          share = claimed;
        }
        Vectors.multiply(of(zone), share, of(zone));
      }
    }
  }

  /** Leaves each zone's odds as its mask, and finds what one unit of odds is worth. */
  private void split(Voice layer, Zone[] zones) {
    Arrays.fill(claimed, 0);
    Arrays.fill(odds, 1e-20f);
    for (Zone zone : zones) {
      if (Layers.reaches(zone, layer)) {
        toOdds(of(zone), claimed, odds);
      }
    }
    Vectors.clamp(0, 1, claimed);
    for (int k = 0; k < worth.length; k++) {
      worth[k] = claimed[k] / odds[k];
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

package org.panlens.internal.remix;

import java.util.Arrays;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;

/**
 * Remixes a frame whose parts are estimates. Each has its own fader; the rest is what they leave.
 */
final class EstimateRemix {
  private final Gates gates;
  private final Mover mover;
  private final Spectrum part;
  private final float[] weight;
  private final float[] claim;
  private final float[] factor;

  EstimateRemix(int bins, Gates gates, Mover mover) {
    this.gates = gates;
    this.mover = mover;
    part = new Spectrum(bins);
    weight = new float[bins];
    claim = new float[bins];
    factor = new float[bins];
  }

  void remix(Frame frame, Estimator estimator, Mixer mixer, Spectrum change) {
    float rest = mixer.restIsHeard() ? Functions.decibelsToFactor(mixer.restGain()) : 0;
    Arrays.fill(factor, rest - 1);
    change.setScaled(frame.mix(), factor);
    for (Zone zone : mixer.zones()) {
      if (mixer.acts(zone)) {
        estimator.estimate(frame, zone, part);
        weigh(estimator, zone, mixer.zones());
        float level = mixer.isHeard(zone) ? Functions.decibelsToFactor(zone.gain()) : 0;
        Vectors.affine(weight, level - rest, 0, factor);
        change.addScaled(part, factor);
        if (mixer.moves(zone)) {
          Vectors.affine(weight, level, 0, factor);
          mover.move(part, factor, zone.shift(), change);
        }
      }
    }
  }

  /** The zone's gate, scaled down where the claims on a bin of its part add up to more than one. */
  private void weigh(Estimator estimator, Zone zone, Zone[] zones) {
    float[] gate = gates.of(zone);
    System.arraycopy(gate, 0, weight, 0, weight.length);
    for (Zone rival : zones) {
      if (rival.on()
          && rival.index() != zone.index()
          && estimator.contest(zone, part, rival, claim)) {
        Vectors.addProduct(claim, gates.of(rival), weight);
      }
    }
    divideByExcess(gate, weight);
  }

  private static void divideByExcess(float[] gate, float[] claims) {
    for (int k = 0; k < claims.length; k++) {
      claims[k] = gate[k] / (1 + Functions.positivePart(claims[k] - 1));
    }
  }
}

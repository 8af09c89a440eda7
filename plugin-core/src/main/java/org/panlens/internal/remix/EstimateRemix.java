package org.panlens.internal.remix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Spectrum;
import org.panlens.internal.stft.Tape;
import org.panlens.param.Voice;

/**
 * Remixes a frame whose parts are estimates. Each has its own fader; the rest is what they leave.
 */
final class EstimateRemix {
  private final Layers layers;
  private final Gates gates;
  private final Mover mover;
  private final Parts parts;
  private final Spectrum part;
  private final float[] weight;
  private final float[] voiceWeight;
  private final float[] claim;
  private final float[] factor;

  EstimateRemix(int bins, Layers layers, Gates gates, Mover mover, Parts parts) {
    this.parts = parts;
    this.layers = layers;
    this.gates = gates;
    this.mover = mover;
    part = new Spectrum(bins);
    weight = new float[bins];
    voiceWeight = new float[bins];
    claim = new float[bins];
    factor = new float[bins];
  }

  /** Writes the parts that {@link #remix} will ask for. */
  void scout(Estimator estimator, Mixer mixer, Tape tape) {
    for (Zone zone : mixer.zones()) {
      if (isWanted(zone, mixer)) {
        estimator.estimate(layers.frame(zone.voice()), zone, part);
        tape.write(part);
      }
    }
  }

  /** There is an estimator for each layer that a zone looks in. A scout may have the parts. */
  void remix(Estimator[] estimators, Mixer mixer, @Nullable Tape scouted, Spectrum change) {
    float rest = mixer.restIsHeard() ? Functions.decibelsToFactor(mixer.restGain()) : 0;
    Arrays.fill(factor, rest - 1);
    change.setScaled(layers.frame(Voice.ANY).mix(), factor);
    for (Zone zone : mixer.zones()) {
      Estimator estimator = estimators[zone.voice().ordinal()];
      if (isWanted(zone, mixer) && estimator.ready()) {
        if (scouted == null) {
          estimator.estimate(layers.frame(zone.voice()), zone, part);
        } else {
          scouted.read(part);
        }
        weigh(estimator, zone, mixer);
        float level = mixer.isHeard(zone) ? Functions.decibelsToFactor(zone.gain()) : 0;
        Vectors.affine(weight, level - rest, 0, factor);
        change.addScaled(part, factor);
        Vectors.affine(weight, level, 0, factor);
        if (mixer.moves(zone)) {
          mover.move(part, factor, zone.shift(), change);
        }
        if (mixer.parts(zone)) {
          parts.add(zone, part, factor, mover);
        }
      }
    }
  }

  private static boolean isWanted(Zone zone, Mixer mixer) {
    return mixer.acts(zone) || mixer.parts(zone);
  }

  /** A zone of the whole mix has some rivals for its voice, and others for its backing. */
  private void weigh(Estimator estimator, Zone zone, Mixer mixer) {
    if (zone.voice() != Voice.ANY || !mixer.usesVoiceCue()) {
      weigh(estimator, zone, zone.voice(), mixer.zones(), weight);
      return;
    }
    weigh(estimator, zone, Voice.WITHOUT, mixer.zones(), weight);
    weigh(estimator, zone, Voice.ONLY, mixer.zones(), voiceWeight);
    Vectors.subtract(voiceWeight, weight, voiceWeight);
    Vectors.addProduct(voiceWeight, layers.voiceShare(), weight);
  }

  /** The zone's gate, scaled down where the claims on a bin of its part add up to more than one. */
  private void weigh(Estimator estimator, Zone zone, Voice layer, Zone[] zones, float[] weight) {
    float[] gate = gates.of(zone);
    System.arraycopy(gate, 0, weight, 0, weight.length);
    for (Zone rival : zones) {
      if (Layers.reaches(rival, layer)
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

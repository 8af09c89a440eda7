package org.panlens.internal.remix;

import java.util.Arrays;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Locator;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Voice;

/**
 * Remixes a frame whose parts are masks over the mix.
 *
 * <p>Solo and mute keep or drop each part's fraction of a bin. What is left gets the mean, in
 * decibels, of its parts' gains: for one zone, Marinelli and Kirchhoff's equation 8.
 */
final class MaskRemix {
  private final Layers layers;
  private final Masks masks;
  private final Mover mover;
  private final Parts parts;
  private final float[] heard;
  private final float[] gain;
  private final float[] factor;

  MaskRemix(int bins, Layers layers, Gates gates, Mover mover, Parts parts) {
    this.parts = parts;
    this.layers = layers;
    this.mover = mover;
    masks = new Masks(bins, layers, gates);
    heard = new float[bins];
    gain = new float[bins];
    factor = new float[bins];
  }

  /** With the voice cue, the voice and the backing are each remixed as a mix of their own. */
  void remix(Locator locator, Mixer mixer, Spectrum change) {
    masks.locate(locator, mixer);
    change.clear();
    if (mixer.usesVoiceCue()) {
      remix(Voice.ONLY, mixer, change);
      remix(Voice.WITHOUT, mixer, change);
    } else {
      remix(Voice.ANY, mixer, change);
    }
  }

  private void remix(Voice layer, Mixer mixer, Spectrum change) {
    Spectrum source = layers.frame(layer).mix();
    masks.draw(layer, mixer.zones());
    weigh(layer, mixer);
    Vectors.multiply(heard, gain, factor);
    Vectors.affine(factor, 1, -1, factor);
    change.addScaled(source, factor);
    for (Zone zone : mixer.zones()) {
      if (mixer.moves(zone) && Layers.reaches(zone, layer)) {
        Vectors.multiply(masks.of(zone), gain, factor);
        mover.move(source, factor, zone.shift(), change);
      }
      if (mixer.parts(zone) && Layers.reaches(zone, layer)) {
        Vectors.multiply(masks.of(zone), gain, factor);
        parts.add(zone, source, factor, mover);
      }
    }
  }

  /** Finds the fraction of each bin that is heard, and its gain. */
  private void weigh(Voice layer, Mixer mixer) {
    float restHeard = mixer.restIsHeard() ? 1 : 0;
    float restNepers = restHeard * (float) Functions.nepers(mixer.restGain());
    Arrays.fill(heard, restHeard);
    Arrays.fill(gain, restNepers);
    boolean allHeard = mixer.restIsHeard();
    for (Zone zone : mixer.zones()) {
      if (mixer.acts(zone) && Layers.reaches(zone, layer)) {
        float zoneHeard = mixer.isHeard(zone) ? 1 : 0;
        float zoneNepers = zoneHeard * (float) Functions.nepers(zone.gain());
        Vectors.addScaled(masks.of(zone), zoneNepers - restNepers, gain);
        if (zoneHeard != restHeard) {
          Vectors.addScaled(masks.of(zone), zoneHeard - restHeard, heard);
          allHeard = false;
        }
      }
    }
    if (!allHeard) {
      meanOverHeard(heard, gain);
    }
    Functions.exp(gain);
  }

  private static void meanOverHeard(float[] heard, float[] nepers) {
    for (int k = 0; k < nepers.length; k++) {
      nepers[k] /= Math.abs(heard[k]) + Functions.TINY;
    }
    // Where next to nothing is heard, the quotient is rounding error.
    Vectors.clamp((float) Functions.nepers(-40), (float) Functions.nepers(20), nepers);
  }
}

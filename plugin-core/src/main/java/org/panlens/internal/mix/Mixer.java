package org.panlens.internal.mix;

import java.util.Arrays;
import org.panlens.internal.control.Controls;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Zone;
import org.panlens.internal.place.Placement;
import org.panlens.internal.place.Placer;
import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Parameters;

/**
 * Remixes a frame, one group of stems after another, and gives what must be added to the mix.
 *
 * <p>Parts that are estimates each have a fader of their own. Parts that are masks have one gain a
 * bin between them: solo and mute keep or drop each part's fraction, and what is left gets the mean
 * of its parts' gains in decibels. For one zone, that is Marinelli and Kirchhoff's equation 8.
 */
public final class Mixer {
  private final Spectrum change;
  private final Spectrum[] outputs = new Spectrum[Controls.REST + 1];
  private final Rotation rotation;
  private final Spread spread;
  private final Compressor[] compressors = new Compressor[Parameters.ZONES];
  private final Frame frame;
  private final float[] heard;
  private final float[] gain;
  private final float[] factor;

  /** For whatever this frame holds at the time. */
  public Mixer(Frame frame) {
    this.frame = frame;
    int bins = frame.format().bins();
    spread = new Spread(bins);
    Arrays.setAll(compressors, zone -> new Compressor(frame.format().secondsPerHop()));
    change = new Spectrum(bins);
    Arrays.setAll(outputs, part -> new Spectrum(bins));
    rotation = new Rotation(bins);
    heard = new float[bins];
    gain = new float[bins];
    factor = new float[bins];
  }

  /** What the last call of {@link #mix} adds to the mix. */
  public Spectrum change() {
    return change;
  }

  /** A part's share of the last frame, if the controls {@linkplain Controls#routes route} it. */
  public Spectrum output(int part) {
    return outputs[part];
  }

  /** How many dB a zone's Tame takes off the current frame. */
  public float reduction(int zone) {
    return compressors[zone].reduction(frame.serial());
  }

  /** Remixes a frame whose parts the placer has found. */
  public void mix(Stems stems, Placer placer, Controls controls) {
    clear(controls);
    for (Zone zone : controls.zones()) {
      if (controls.tames(zone)) {
        compressors[zone.index()].listen(
            frame.serial(), powerOf(zone, stems, placer, controls), zone.tame());
      }
    }
    for (int stem = 0; stem < Stems.COUNT; stem++) {
      int group = controls.groupLedBy(stem);
      if (group != 0) {
        Placement parts = placer.partsOf(stems, group, controls);
        mixGroup(stems.sum(group).mix(), controls.fader(stem), parts, controls);
      }
    }
    findRest(controls);
  }

  /** Leaves a frame as it is: all of it is rest. */
  public void pass(Controls controls) {
    clear(controls);
    findRest(controls);
  }

  private void clear(Controls controls) {
    change.clear();
    for (int zone = 0; zone < Controls.REST && controls.routesAny(); zone++) {
      outputs[zone].clear();
    }
  }

  /** Of the zone's part, in both channels, before its gain and the faders. */
  private double powerOf(Zone zone, Stems stems, Placer placer, Controls controls) {
    double power = 0;
    for (int stem = 0; stem < Stems.COUNT; stem++) {
      int group = controls.groupLedBy(stem) & zone.stems();
      if (group != 0) {
        power += placer.partsOf(stems, group, controls).power(zone);
      }
    }
    return power;
  }

  /** In decibels. */
  private float gainOf(Zone zone) {
    return zone.gain() - reduction(zone.index());
  }

  private void mixGroup(Spectrum group, float fader, Placement parts, Controls controls) {
    float rest =
        controls.restIsHeard() ? fader * Functions.decibelsToFactor(controls.restGain()) : 0;
    if (parts.isMasks()) {
      blendGains(parts, controls);
      Vectors.affine(gain, fader, 0, gain);
      Vectors.multiply(heard, gain, factor);
      Vectors.affine(factor, 1, -1, factor);
      change.addScaled(group, factor);
    } else if (rest != 1) {
      Arrays.fill(factor, rest - 1);
      change.addScaled(group, factor);
    }
    for (Zone zone : controls.zones()) {
      if (!parts.has(zone)) {
        continue;
      }
      float level = controls.isHeard(zone) ? fader * Functions.decibelsToFactor(gainOf(zone)) : 0;
      if (!parts.isMasks()) {
        Vectors.affine(parts.weights(zone), level - rest, 0, factor);
        change.addScaled(parts.spectrum(zone), factor);
      }
      if (controls.moves(zone) || controls.spreads(zone) || controls.needsOutputOf(zone)) {
        if (parts.isMasks()) {
          Vectors.multiply(parts.weights(zone), gain, factor);
        } else {
          Vectors.affine(parts.weights(zone), level, 0, factor);
        }
        moveAndRoute(zone, parts.spectrum(zone), factor, controls);
      }
    }
  }

  /** The zone's sound, before it is spread and moved, is {@code amount} times {@code part}. */
  private void moveAndRoute(Zone zone, Spectrum part, float[] amount, Controls controls) {
    Spectrum source =
        controls.spreads(zone)
            ? spread.apply(part, amount, zone.position(), zone.spread(), change)
            : part;
    if (controls.moves(zone)) {
      rotation.prepare(source, amount, zone.shift());
      rotation.addTo(source, change);
    }
    if (controls.needsOutputOf(zone)) {
      outputs[zone.index()].addScaled(source, amount);
      if (controls.moves(zone)) {
        rotation.addTo(source, outputs[zone.index()]);
      }
    }
  }

  /** Finds the fraction of each bin that is heard, and its gain. */
  private void blendGains(Placement masks, Controls controls) {
    float restHeard = controls.restIsHeard() ? 1 : 0;
    float restNepers = restHeard * (float) Functions.nepers(controls.restGain());
    Arrays.fill(heard, restHeard);
    Arrays.fill(gain, restNepers);
    boolean allHeard = controls.restIsHeard();
    for (Zone zone : controls.zones()) {
      if (masks.has(zone) && controls.acts(zone)) {
        float zoneHeard = controls.isHeard(zone) ? 1 : 0;
        float zoneNepers = zoneHeard * (float) Functions.nepers(gainOf(zone));
        Vectors.addScaled(masks.weights(zone), zoneNepers - restNepers, gain);
        if (zoneHeard != restHeard) {
          Vectors.addScaled(masks.weights(zone), zoneHeard - restHeard, heard);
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

  /** The rest's output is what the zones' leave, so that together they are the whole. */
  private void findRest(Controls controls) {
    if (controls.routes(Controls.REST)) {
      Spectrum rest = outputs[Controls.REST];
      rest.copyFrom(frame.mix());
      rest.add(change);
      for (int zone = 0; zone < Controls.REST; zone++) {
        rest.setDifference(rest, outputs[zone]);
      }
    }
  }
}

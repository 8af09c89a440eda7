package org.panlens.internal.place;

import java.util.Arrays;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Parameters;

/**
 * Each zone's part of one group of stems: a spectrum, times a weight for each bin. The weights hold
 * the zone's limits and filters, and what it gives up to other zones. The rest is what the parts
 * leave.
 */
public final class Placement {
  private final Spectrum[] spectra = new Spectrum[Parameters.ZONES];
  private final float[][] weights;
  private final boolean[] taken = new boolean[Parameters.ZONES];
  private boolean masks;

  Placement(int bins) {
    weights = new float[Parameters.ZONES][bins];
  }

  /** Whether a zone takes from the group, so that it has to share with the others that do. */
  static boolean reaches(Zone zone, int group) {
    return zone.on() && (zone.stems() & group) != 0;
  }

  /** Whether every part's spectrum is the group's own, so that its weights are a mask. */
  public boolean isMasks() {
    return masks;
  }

  /** False for a zone that has no part of this group, or whose part nothing needs. */
  public boolean has(Zone zone) {
    return taken[zone.index()];
  }

  public Spectrum spectrum(Zone zone) {
    return spectra[zone.index()];
  }

  public float[] weights(Zone zone) {
    return weights[zone.index()];
  }

  /** The power of the zone's part, in both channels. */
  public double power(Zone zone) {
    if (!has(zone)) {
      return 0;
    }
    Spectrum part = spectrum(zone);
    float[] weight = weights(zone);
    double sum = 0;
    for (int k = 0; k < weight.length; k++) {
      float left = part.leftRe[k] * part.leftRe[k] + part.leftIm[k] * part.leftIm[k];
      float right = part.rightRe[k] * part.rightRe[k] + part.rightIm[k] * part.rightIm[k];
      sum += (double) weight[k] * weight[k] * (left + right);
    }
    return sum;
  }

  void clear(boolean willBeMasks) {
    masks = willBeMasks;
    Arrays.fill(taken, false);
  }

  /** Gives the zone a part, and returns the array for its weights. */
  float[] add(Zone zone, Spectrum spectrum) {
    taken[zone.index()] = true;
    spectra[zone.index()] = spectrum;
    return weights(zone);
  }
}

package org.panlens.internal.method;

import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/** {@link Estimator#contest} by position: a rival claims the part's bins that lie in its span. */
public final class Overlap {
  /** A claim fades out over this many position units beyond the rival's edge. */
  private static final float FADE = 2;

  private final float[] left;
  private final float[] right;

  public Overlap(int bins) {
    left = new float[bins];
    right = new float[bins];
  }

  public boolean contest(Zone zone, Spectrum part, Zone rival, float[] claim) {
    float reach = rival.width() / 2 + FADE;
    float centre = rival.position();
    if (Math.abs(zone.position() - centre) >= zone.width() / 2 + rival.width() / 2) {
      return false;
    }
    part.power(left, right);
    Functions.balance(left, right, 100, claim, left);
    // The part's sources lie in its zone, wherever the error of the estimate puts a bin.
    Vectors.clamp(zone.position() - zone.width() / 2, zone.position() + zone.width() / 2, claim);
    for (int k = 0; k < claim.length; k++) {
      claim[k] = (reach - Math.abs(claim[k] - centre)) / FADE;
    }
    Vectors.clamp(0, 1, claim);
    return true;
  }
}

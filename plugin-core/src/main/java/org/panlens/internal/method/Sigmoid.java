package org.panlens.internal.method;

import java.util.Arrays;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Frame;

/**
 * Marinelli and Kirchhoff, "Position-based attenuation and amplification for stereo mixes": the
 * panning map of equation 4 and the mask of equations 5 and 6.
 */
public final class Sigmoid implements Locator {
  @Override
  public void locate(Frame frame, float[] position, float[] share) {
    Functions.balance(frame.leftPower(), frame.rightPower(), 100, position, share);
    Arrays.fill(share, 1);
  }

  /**
   * Writes the zone's mask at each position. The published mask stops short of 1, at 0.82 with the
   * paper's settings; this one is scaled so that a source at the centre gets the whole gain.
   */
  public static void mask(Zone zone, float[] position, float[] mask) {
    float slope = zone.slope() / 200;
    // A hair wider, so that rounding cannot split a source that lies on a hard edge.
    float halfWidth = zone.width() / 2 + 1e-4f;
    exponent(position, zone.position(), halfWidth, slope, mask);
    Vectors.clamp(-Functions.EXP_LIMIT, Functions.EXP_LIMIT, mask);
    Functions.exp(mask);
    logistic(1 + (float) Math.exp(-slope * halfWidth), mask);
  }

  private static void exponent(
      float[] position, float centre, float halfWidth, float slope, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = slope * (Math.abs(position[k] - centre) - halfWidth);
    }
  }

  private static void logistic(float peak, float[] values) {
    for (int k = 0; k < values.length; k++) {
      values[k] = peak / (1 + values[k]);
    }
  }
}

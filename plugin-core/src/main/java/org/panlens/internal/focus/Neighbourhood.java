package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.sqrt;

import org.panlens.internal.math.Vectors;

/** The covariance of some neighbourhood of each band, and what follows from it for any zone. */
final class Neighbourhood {
  final BandCovariance covariance;

  /** Tilt over power. */
  final float[] x;

  /** Agreement over power. */
  final float[] y;

  /** The determinant over the squared power: 0 for one source, a quarter for diffuse sound. */
  final float[] spread;

  /** The eighth root of the power. */
  final float[] level;

  Neighbourhood(int bands) {
    covariance = new BandCovariance(bands);
    x = new float[bands];
    y = new float[bands];
    spread = new float[bands];
    level = new float[bands];
  }

  /** Brings the rows up to date with the covariance. */
  void describe() {
    normalise(covariance.tilt, covariance.power, x);
    normalise(covariance.agreement, covariance.power, y);
    for (int i = 0; i < spread.length; i++) {
      spread[i] = 0.25f * Math.abs(1 - x[i] * x[i] - y[i] * y[i]);
    }
    BandArrays.eighthRoot(covariance.power, 0, level);
  }

  /** The position, from -100 to 100, of each band. Opposite polarity lands on the nearer edge. */
  void place(float[] scratch, float[] out) {
    BandArrays.clamp(y, 0, 1, scratch);
    BandArrays.angle(x, scratch, out);
  }

  /** The position that the channels' levels give, whatever their polarity. */
  void balance(float[] scratch, float[] out) {
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = sqrt(y[i] * y[i] + 4 * spread[i]);
    }
    BandArrays.angle(x, scratch, out);
  }

  /** 1 where the channels agree, down to {@code least} where they have opposite polarity. */
  void polarity(float least, float[] out) {
    Vectors.affine(y, 20, 2, out);
    BandArrays.clamp(out, least, 1, out);
  }

  /** Adding and taking 1 rounds away ratios so small that their squares would be denormal. */
  private static void normalise(float[] in, float[] power, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = in[i] / power[i] + 1 - 1;
    }
  }
}

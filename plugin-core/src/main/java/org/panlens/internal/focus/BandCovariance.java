package org.panlens.internal.focus;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/**
 * The real covariance of left and right in each band, as three rows. A lone source puts (tilt,
 * agreement) / power on the unit circle, at an angle that gives its position; a mixture puts it at
 * the power-weighted mean of its sources' points.
 */
final class BandCovariance {
  /** |L|² + |R|² */
  final float[] power;

  /** |R|² - |L|² */
  final float[] tilt;

  /** 2 Re(L R*) */
  final float[] agreement;

  BandCovariance(int bands) {
    power = new float[bands];
    tilt = new float[bands];
    agreement = new float[bands];
    clear();
  }

  void clear() {
    Arrays.fill(power, BandArrays.FLOOR);
    Arrays.fill(tilt, 0);
    Arrays.fill(agreement, 0);
  }

  /** Takes the mean over each band's bins. */
  void measure(Spectrum frame, FocusBands bands) {
    for (int band = 0; band < power.length; band++) {
      float left = 0;
      float right = 0;
      float product = 0;
      for (int bin = bands.start(band); bin < bands.end(band); bin++) {
        float a = frame.leftRe[bin];
        float b = frame.leftIm[bin];
        float c = frame.rightRe[bin];
        float d = frame.rightIm[bin];
        left += a * a + b * b;
        right += c * c + d * d;
        product += a * c + b * d;
      }
      set(band, left, right, product, 1f / (bands.end(band) - bands.start(band)));
    }
  }

  /**
   * A band that holds a NaN or an absurd level counts as silent, so that no running mean is spoilt.
   */
  void set(int band, float left, float right, float product, float scale) {
    float sum = scale * (left + right);
    boolean heard = sum > 1e4f * BandArrays.FLOOR && sum < 1e20f;
    power[band] = heard ? sum : BandArrays.FLOOR;
    tilt[band] = heard ? scale * (right - left) : 0;
    agreement[band] = heard ? 2 * scale * product : 0;
  }

  void copy(BandCovariance other) {
    BandArrays.copy(other.power, power);
    BandArrays.copy(other.tilt, tilt);
    BandArrays.copy(other.agreement, agreement);
  }

  void scale(float gain) {
    Vectors.affine(power, gain, BandArrays.FLOOR, power);
    Vectors.affine(tilt, gain, 0, tilt);
    Vectors.affine(agreement, gain, 0, agreement);
  }

  void shift(BandCovariance other, int bands) {
    BandArrays.shift(other.power, bands, power);
    BandArrays.shift(other.tilt, bands, tilt);
    BandArrays.shift(other.agreement, bands, agreement);
  }

  /** Moves toward another covariance, keeping a share of the old one. */
  void follow(BandCovariance other, float keep) {
    float trace = 1e-4f * BandArrays.FLOOR;
    BandArrays.mix(keep, power, 1 - keep, other.power, 0, power);
    BandArrays.mix(keep, tilt, 1 - keep, other.tilt, trace, tilt);
    BandArrays.mix(keep, agreement, 1 - keep, other.agreement, trace, agreement);
  }

  /** Takes the mean of another's band and of the two at a distance from it. */
  void blur(BandCovariance other, int distance, BandCovariance scratch) {
    copy(other);
    scratch.shift(other, distance);
    follow(scratch, 1 / 2f);
    scratch.shift(other, -distance);
    follow(scratch, 2 / 3f);
  }

  void weigh(BandCovariance other, float[] weights) {
    Vectors.multiply(other.power, weights, power);
    Vectors.multiply(other.tilt, weights, tilt);
    Vectors.multiply(other.agreement, weights, agreement);
  }

  /** Sums, for each band, the four bands of another that the tables name. */
  void gather(BandCovariance other, int[][] tables) {
    gather(other.power, tables, power);
    gather(other.tilt, tables, tilt);
    gather(other.agreement, tables, agreement);
  }

  private static void gather(float[] in, int[][] tables, float[] out) {
    int[] a = tables[0];
    int[] b = tables[1];
    int[] c = tables[2];
    int[] d = tables[3];
    for (int i = 0; i < out.length; i++) {
      out[i] = in[a[i]] + in[b[i]] + in[c[i]] + in[d[i]];
    }
  }
}

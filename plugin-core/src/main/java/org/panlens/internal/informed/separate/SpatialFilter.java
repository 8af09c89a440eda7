package org.panlens.internal.informed.separate;

import java.util.Arrays;
import org.panlens.internal.informed.format.MixingAxis;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.stft.Spectrum;

/**
 * Splits a spectrum between signals of known power and direction, after Gorlow and Marchand,
 * "Informed separation of spatial images of stereo music recordings using low-order statistics".
 * Equation 18 gives the mix's covariance; equations 21 and 25 are their power-conserving filter.
 * The Wiener filter on the same covariance has the least error, and its parts add up to the
 * spectrum.
 *
 * <p>The covariance is nearly singular wherever one signal is alone, hence the doubles.
 */
final class SpatialFilter {
  /** Each signal has this much of its power in every direction, so nothing is left unclaimed. */
  static final double LEAK = 1e-6;

  /** By signal and bin. The caller fills them, with positive values, before {@link #solve}. */
  final float[][] powers;

  private final double[] leftLeft;
  private final double[] leftRight;
  private final double[] rightRight;
  private final double[] leftRe;
  private final double[] leftIm;
  private final double[] rightRe;
  private final double[] rightIm;

  SpatialFilter(int bins) {
    powers = new float[SideHeader.MOST_SIGNALS][bins];
    leftLeft = new double[bins];
    leftRight = new double[bins];
    rightRight = new double[bins];
    leftRe = new double[bins];
    leftIm = new double[bins];
    rightRe = new double[bins];
    rightIm = new double[bins];
  }

  /** Inverts each bin's covariance, and applies that to the spectrum. */
  void solve(SideHeader header, Spectrum mix) {
    Arrays.fill(leftLeft, 0);
    Arrays.fill(leftRight, 0);
    Arrays.fill(rightRight, 0);
    for (int signal = 0; signal < header.signals(); signal++) {
      addCovariance(header.axis(signal), powers[signal]);
    }
    for (int k = 0; k < leftLeft.length; k++) {
      double scale = 1 / (leftLeft[k] * rightRight[k] - leftRight[k] * leftRight[k]);
      double ll = rightRight[k] * scale;
      double lr = -leftRight[k] * scale;
      double rr = leftLeft[k] * scale;
      leftLeft[k] = ll;
      leftRight[k] = lr;
      rightRight[k] = rr;
      leftRe[k] = ll * mix.leftRe[k] + lr * mix.rightRe[k];
      leftIm[k] = ll * mix.leftIm[k] + lr * mix.rightIm[k];
      rightRe[k] = lr * mix.leftRe[k] + rr * mix.rightRe[k];
      rightIm[k] = lr * mix.leftIm[k] + rr * mix.rightIm[k];
    }
  }

  void addWiener(MixingAxis axis, int signal, float gain, Spectrum image) {
    double left = axis.left();
    double right = axis.right();
    double leak = LEAK * (left * left + right * right);
    double ll = left * left + leak;
    double lr = left * right;
    double rr = right * right + leak;
    float[] power = powers[signal];
    for (int k = 0; k < power.length; k++) {
      add(image, k, (double) gain * power[k], ll, lr, rr);
    }
  }

  void addPowerConserving(MixingAxis axis, int signal, Spectrum image) {
    double ll = (double) axis.left() * axis.left();
    double lr = (double) axis.left() * axis.right();
    double rr = (double) axis.right() * axis.right();
    float[] power = powers[signal];
    for (int k = 0; k < power.length; k++) {
      double response = ll * leftLeft[k] + 2 * lr * leftRight[k] + rr * rightRight[k];
      add(image, k, Math.sqrt(power[k] / response), ll, lr, rr);
    }
  }

  private void add(Spectrum image, int k, double weight, double ll, double lr, double rr) {
    image.leftRe[k] += (float) (weight * (ll * leftRe[k] + lr * rightRe[k]));
    image.leftIm[k] += (float) (weight * (ll * leftIm[k] + lr * rightIm[k]));
    image.rightRe[k] += (float) (weight * (lr * leftRe[k] + rr * rightRe[k]));
    image.rightIm[k] += (float) (weight * (lr * leftIm[k] + rr * rightIm[k]));
  }

  private void addCovariance(MixingAxis axis, float[] power) {
    double left = axis.left();
    double right = axis.right();
    double leak = LEAK * (left * left + right * right);
    for (int k = 0; k < power.length; k++) {
      leftLeft[k] += power[k] * (left * left + leak);
      leftRight[k] += power[k] * (left * right);
      rightRight[k] += power[k] * (right * right + leak);
    }
  }
}

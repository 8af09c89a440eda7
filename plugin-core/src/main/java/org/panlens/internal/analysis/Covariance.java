package org.panlens.internal.analysis;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;

/** The real stereo covariance of each bin of one frame. */
final class Covariance {
  final int bins;
  final double binHertz;
  final float[] left;
  final float[] right;

  /** The real part of left times the conjugate of right. */
  final float[] cross;

  private final float[] scratch;
  private float largestPower;

  Covariance(FrameFormat format) {
    bins = format.bins();
    binHertz = format.hertzPerBin();
    left = new float[bins];
    right = new float[bins];
    cross = new float[bins];
    scratch = new float[bins];
  }

  void measure(Spectrum spectrum) {
    spectrum.power(left, right);
    spectrum.cross(cross, scratch);
    Vectors.add(left, right, scratch);
    largestPower = Vectors.max(scratch);
  }

  /**
   * 0 for a covariance of rank one, as a lone panned source has, up to 1 for unrelated channels.
   */
  static double impurity(double left, double right, double cross) {
    double lean = left - right;
    return Math.max(0, 1 - Math.sqrt(lean * lean + 4 * cross * cross) / (left + right));
  }

  float largestPower() {
    return largestPower;
  }
}

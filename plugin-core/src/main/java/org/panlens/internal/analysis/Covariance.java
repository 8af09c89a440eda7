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

  float largestPower() {
    return largestPower;
  }
}

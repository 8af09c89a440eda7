package org.panlens.internal.stems;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/** The sum and the difference of a spectrum's channels, over its lowest bins. */
final class MidSide {
  final float[] midRe;
  final float[] midIm;
  final float[] sideRe;
  final float[] sideIm;

  MidSide(int bins) {
    midRe = new float[bins];
    midIm = new float[bins];
    sideRe = new float[bins];
    sideIm = new float[bins];
  }

  void set(Spectrum spectrum, float scale) {
    sumAndDifference(spectrum.leftRe, spectrum.rightRe, scale, midRe, sideRe);
    sumAndDifference(spectrum.leftIm, spectrum.rightIm, scale, midIm, sideIm);
  }

  /** Becomes the other from its bin {@code first} on, and keeps the bins that this leaves over. */
  void copy(MidSide other, int first) {
    int count = midRe.length - first;
    System.arraycopy(other.midRe, first, midRe, 0, count);
    System.arraycopy(other.midIm, first, midIm, 0, count);
    System.arraycopy(other.sideRe, first, sideRe, 0, count);
    System.arraycopy(other.sideIm, first, sideIm, 0, count);
  }

  /** Writes this times the conjugate of the other, summed over mid and side. */
  void against(MidSide other, float[] re, float[] im, float[] scratch) {
    Vectors.dot(midRe, midIm, other.midRe, other.midIm, re);
    Vectors.dot(sideRe, sideIm, other.sideRe, other.sideIm, scratch);
    Vectors.add(re, scratch, re);
    Vectors.determinant(other.midRe, other.midIm, midRe, midIm, im);
    Vectors.determinant(other.sideRe, other.sideIm, sideRe, sideIm, scratch);
    Vectors.add(im, scratch, im);
  }

  static void sumAndDifference(float[] a, float[] b, float scale, float[] sum, float[] difference) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] = scale * (a[k] + b[k]);
    }
    for (int k = 0; k < difference.length; k++) {
      difference[k] = scale * (a[k] - b[k]);
    }
  }
}

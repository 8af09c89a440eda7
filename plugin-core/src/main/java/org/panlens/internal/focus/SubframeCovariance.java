package org.panlens.internal.focus;

import org.panlens.internal.stft.Spectrum;

/**
 * The covariance of one stretch of a frame. A short convolution over the bins multiplies the frame
 * by a bump in time, so it needs no further transform.
 */
final class SubframeCovariance {
  private final FocusBands bands;
  private final int radius;
  private final float[] tapRe;
  private final float[] tapIm;

  /**
   * @param centre the bump's peak, as a fraction of the frame
   * @param radius in bins; the bump lasts about 1 / (radius + 1) of the frame
   */
  SubframeCovariance(FocusBands bands, double centre, int radius) {
    this.bands = bands;
    this.radius = radius;
    tapRe = new float[2 * radius + 1];
    tapIm = new float[2 * radius + 1];
    for (int offset = -radius; offset <= radius; offset++) {
      double taper = (1 + StrictMath.cos(Math.PI * offset / (radius + 1))) / (2 * radius + 2);
      tapRe[offset + radius] = (float) (taper * StrictMath.cos(2 * Math.PI * centre * offset));
      tapIm[offset + radius] = (float) (taper * StrictMath.sin(2 * Math.PI * centre * offset));
    }
  }

  void measure(Spectrum frame, BandCovariance out) {
    // Neighbouring bins of a short stretch are much alike, so not all of them are needed.
    int stride = radius + 2;
    int last = frame.leftRe.length - tapRe.length;
    int measured = -stride;
    float left = 0;
    float right = 0;
    float product = 0;
    float scale = 1;
    for (int band = 0; band < bands.count(); band++) {
      int start = bands.start(band);
      if (2 * (start - measured) >= radius) {
        measured = start;
        left = right = product = 0;
        int count = 0;
        for (int bin = start; bin < bands.end(band); bin += stride, count++) {
          int first = Math.max(0, Math.min(last, bin - radius));
          float a = 0;
          float b = 0;
          float c = 0;
          float d = 0;
          for (int tap = 0; tap < tapRe.length; tap++) {
            int k = first + tap;
            a += tapRe[tap] * frame.leftRe[k] - tapIm[tap] * frame.leftIm[k];
            b += tapRe[tap] * frame.leftIm[k] + tapIm[tap] * frame.leftRe[k];
            c += tapRe[tap] * frame.rightRe[k] - tapIm[tap] * frame.rightIm[k];
            d += tapRe[tap] * frame.rightIm[k] + tapIm[tap] * frame.rightRe[k];
          }
          left += a * a + b * b;
          right += c * c + d * d;
          product += a * c + b * d;
        }
        scale = 1f / count;
      }
      out.set(band, left, right, product, scale);
    }
  }
}

package org.panlens.cli.audio;

/**
 * Rounds floats to a file's integers, with the scale that reading uses, so that an untouched sample
 * comes back as it was. For the same reason it adds no dither.
 */
final class Quantiser {
  /** Adding this rounds to even, and leaves the integer in the sum's low bits. It beats a cast. */
  private static final double ROUNDER = 0x1.8p52;

  private final int bits;
  private long clipped;
  private float peak;

  Quantiser(int bits) {
    this.bits = bits;
  }

  /** Writes each sample into the top bits of an int, as libsndfile takes them. */
  void quantise(float[] samples, int count, int[] out) {
    double fullScale = 1L << (bits - 1);
    for (int n = 0; n < count; n++) {
      double steps = samples[n] * fullScale;
      if (steps >= fullScale - 0.5 || steps < -fullScale - 0.5) {
        // A float cannot tell the top few steps of 32 bits from 1, so 1 itself is no overload.
        clipped += samples[n] == 1 ? 0 : 1;
        peak = Math.max(peak, Math.abs(samples[n]));
        steps = steps > 0 ? fullScale - 1 : -fullScale;
      }
      out[n] = (int) Double.doubleToRawLongBits(steps + ROUNDER) << (Integer.SIZE - bits);
    }
  }

  long clipped() {
    return clipped;
  }

  /** The size of the largest sample that was clipped. */
  float peak() {
    return peak;
  }
}

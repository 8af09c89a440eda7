package org.panlens.audio;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Rounds floats to a file's integers, with the scale that reading uses, so that without dither an
 * untouched sample comes back as it was. It also counts the samples that are too loud.
 */
final class Quantiser {
  /** Adding this rounds to even, and leaves the integer in the sum's low bits. It beats a cast. */
  private static final double ROUNDER = 0x1.8p52;

  private final int bits;

  /** Seeded, so that equal renders are equal. */
  private final @Nullable SplittableRandom dither;

  private long clipped;
  private float peak;

  Quantiser(int bits, boolean dither) {
    this.bits = bits;
    this.dither = dither ? new SplittableRandom(bits) : null;
  }

  /** Writes each sample into the top bits of an int, as the encoders take them. */
  void quantise(float[] samples, int count, int[] out) {
    double fullScale = 1L << (bits - 1);
    SplittableRandom noise = dither;
    for (int n = 0; n < count; n++) {
      double steps = samples[n] * fullScale;
      if (steps >= fullScale - 0.5 || steps < -fullScale - 0.5) {
        // A float cannot tell the top few steps of 32 bits from 1, so 1 itself is no overload.
        clipped += samples[n] == 1 ? 0 : 1;
        peak = Math.max(peak, Math.abs(samples[n]));
        steps = steps > 0 ? fullScale - 1 : -fullScale;
      } else if (noise != null) {
        // Triangular, one step either way: the error's mean and power then ignore the signal.
        steps += noise.nextDouble(-0.5, 0.5) + noise.nextDouble(-0.5, 0.5);
        steps = Math.max(-fullScale, Math.min(fullScale - 1, steps));
      }
      out[n] = (int) Double.doubleToRawLongBits(steps + ROUNDER) << (Integer.SIZE - bits);
    }
  }

  /** For a lossy file, which takes floats but which a player clips at full scale. */
  void countOvers(float[] samples, int count) {
    for (int n = 0; n < count; n++) {
      if (Math.abs(samples[n]) > 1) {
        clipped++;
        peak = Math.max(peak, Math.abs(samples[n]));
      }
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

package org.panlens.internal.mix;

/**
 * A zone's Tame: a compressor, stepped once a frame, whose threshold follows the usual level of the
 * zone's own sound. So it does the same at any input level. The frames' overlap is its attack and
 * its release.
 */
final class Compressor {
  private static final double USUAL_SECONDS = 5;

  /** A sound's first frames hold only a part of it, and must not pass for its usual level. */
  private static final double ONSET_SECONDS = 0.2;

  /** Frames this many dB under the loudest are pauses, and say nothing of the usual level. */
  private static final float GATE = 24;

  /** The threshold lies this many dB over the usual level, clear of a steady sound's flutter. */
  private static final float MARGIN = 1.5f;

  /** The levels of the latest frames in dB, as a ring buffer. */
  private final float[] levels;

  private final int onsetFrames;
  private int count;
  private int next;
  private long lastSerial = Long.MIN_VALUE;
  private float reduction;

  Compressor(double secondsPerHop) {
    levels = new float[(int) (USUAL_SECONDS / secondsPerHop)];
    onsetFrames = (int) (ONSET_SECONDS / secondsPerHop);
  }

  /**
   * Takes in the power of the zone's part of a frame. It starts afresh after frames that it has not
   * heard.
   *
   * @param most the largest reduction in dB, which also raises the ratio from 2:1 to 10:1
   */
  void listen(long serial, double power, float most) {
    if (serial != lastSerial + 1) {
      count = 0;
      next = 0;
    }
    lastSerial = serial;
    reduction = 0;
    if (power > 0) {
      float level = (float) (10 * StrictMath.log10(power));
      levels[next] = level;
      next = (next + 1) % levels.length;
      count = Math.min(count + 1, levels.length);
      float excess = level - usualLevel() - MARGIN;
      reduction = Math.max(0, Math.min(most, (0.5f + most / 45) * excess));
    }
  }

  /** In dB. It is 0 for a frame that this has not heard. */
  float reduction(long serial) {
    return serial == lastSerial ? reduction : 0;
  }

  /** The median of the levels over the gate, found by bisection. */
  private float usualLevel() {
    float high = levels[0];
    for (int i = 1; i < count; i++) {
      high = Math.max(high, levels[i]);
    }
    float low = high - GATE;
    int pauses = countUpTo(low);
    int rank = pauses + Math.max((count - pauses) / 2, onsetFrames);
    for (int step = 0; step < 16; step++) {
      float middle = (low + high) / 2;
      if (countUpTo(middle) > rank) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private int countUpTo(float level) {
    int under = 0;
    for (int i = 0; i < count; i++) {
      under += levels[i] <= level ? 1 : 0;
    }
    return under;
  }
}

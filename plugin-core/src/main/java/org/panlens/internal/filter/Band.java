package org.panlens.internal.filter;

import java.util.Arrays;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Parameter;

/**
 * A zone's frequency limits. Each is 6 dB down at its frequency and falls by 48 dB an octave, so a
 * low and a high limit at one frequency add up to one.
 */
public final class Band {
  /** Adding and subtracting this rounds the far skirts to zero before they become denormal. */
  private static final float FLUSH = 0x1p-7f;

  private final float[] hertz;
  private final float[] gains;
  private float low = Float.NaN;
  private float high = Float.NaN;

  public Band(FrameFormat format) {
    this(binFrequencies(format));
  }

  /** The limits at these frequencies, each at least 1 Hz. */
  public Band(float[] hertz) {
    this.hertz = hertz.clone();
    gains = new float[hertz.length];
  }

  /** The gain at each frequency, for reading only. */
  public float[] of(Zone zone) {
    Parameter lowLimit = zone.parameters().low();
    Parameter highLimit = zone.parameters().high();
    if (low != zone.get(lowLimit) || high != zone.get(highLimit)) {
      low = zone.get(lowLimit);
      high = zone.get(highLimit);
      Arrays.fill(gains, 1);
      if (low > lowLimit.min()) {
        cutBelow(low, hertz, gains);
      }
      if (high < highLimit.max()) {
        cutAbove(high, hertz, gains);
      }
    }
    return gains;
  }

  private static void cutBelow(float limit, float[] hertz, float[] gains) {
    for (int k = 0; k < gains.length; k++) {
      gains[k] = gains[k] * skirt(limit / hertz[k]) + FLUSH - FLUSH;
    }
  }

  private static void cutAbove(float limit, float[] hertz, float[] gains) {
    for (int k = 0; k < gains.length; k++) {
      gains[k] = gains[k] * skirt(hertz[k] / limit) + FLUSH - FLUSH;
    }
  }

  private static float skirt(float ratio) {
    float square = ratio * ratio;
    float fourth = square * square;
    return 1 / (1 + fourth * fourth);
  }

  private static float[] binFrequencies(FrameFormat format) {
    float[] hertz = new float[format.bins()];
    for (int k = 0; k < hertz.length; k++) {
      hertz[k] = (float) Math.max(1, k * format.hertzPerBin());
    }
    return hertz;
  }
}

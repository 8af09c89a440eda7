package org.panlens.internal.filter;

import static org.panlens.internal.math.Functions.sqrt;

import java.util.Arrays;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Frame;

/**
 * The measures of Vinyes, Bonada and Loscos, "Demixing commercial music productions via
 * human-assisted time-frequency masking", sections 4.2 and 4.3, each taken only when asked for.
 *
 * <p>The paper measures level and variance in each channel. These are of both together, since a
 * mask that differs between the channels would move the sources.
 */
public final class BinMeasures {
  /** A channel 50 dB under the other has no phase worth reading: such a bin counts as in phase. */
  private static final float IN_PHASE_BIAS = 0.003f;

  private static final double VARIANCE_SECONDS = 0.2;
  private static final float FLOOR = 1e-8f;
  private static final float SILENCE = 1e-30f;
  private static final long NEVER = Long.MIN_VALUE;

  private final Frame frame;
  private final float[][] values;
  private final long[] serials = new long[Measure.values().length];
  private final float[] a;
  private final float[] b;
  private final float[] mean;
  private final float[] variance;
  private final float forgetting;

  /** Measures whatever this frame holds at the time. */
  public BinMeasures(Frame frame) {
    this.frame = frame;
    int bins = frame.format().bins();
    values = new float[serials.length][bins];
    a = new float[bins];
    b = new float[bins];
    mean = new float[bins];
    variance = new float[bins];
    forgetting = (float) -StrictMath.expm1(-frame.format().secondsPerHop() / VARIANCE_SECONDS);
    Arrays.fill(serials, NEVER);
  }

  /** Each bin's value, in its range's unit. Variance starts afresh after a frame unasked. */
  public float[] of(Measure measure) {
    float[] out = values[measure.ordinal()];
    long last = serials[measure.ordinal()];
    if (last != frame.serial()) {
      serials[measure.ordinal()] = frame.serial();
      switch (measure) {
        case PHASE -> phase(out);
        case LEVEL -> level(out);
        case VARIANCE -> variance(last + 1 == frame.serial(), out);
      }
    }
    return out;
  }

  /** With m the magnitude of the cross term and c its real part, tan²(φ/2) = (m - c) / (m + c). */
  private void phase(float[] out) {
    frame.mix().cross(a, b);
    Vectors.add(frame.leftPower(), frame.rightPower(), out);
    normaliseCross(out, a, b);
    halfAngleTerms(a, b);
    Functions.balance(a, b, 90, out, a);
    Vectors.affine(out, 1, 90, out);
  }

  private static void normaliseCross(float[] power, float[] re, float[] im) {
    for (int k = 0; k < re.length; k++) {
      float inverse = 1 / (power[k] + SILENCE);
      re[k] = re[k] * inverse + IN_PHASE_BIAS;
      im[k] = im[k] * inverse + Functions.TINY;
    }
  }

  private static void halfAngleTerms(float[] re, float[] im) {
    for (int k = 0; k < re.length; k++) {
      float c = re[k];
      float m = sqrt(c * c + im[k] * im[k]);
      re[k] = Math.abs(m + c);
      im[k] = Math.abs(m - c);
    }
  }

  private void level(float[] out) {
    Vectors.add(frame.leftPower(), frame.rightPower(), a);
    decibelsUnderLargest(a, out);
  }

  private void variance(boolean continues, float[] out) {
    Vectors.add(frame.leftPower(), frame.rightPower(), a);
    for (int k = 0; k < a.length; k++) {
      a[k] = sqrt(a[k] + SILENCE);
    }
    if (!continues) {
      System.arraycopy(a, 0, mean, 0, a.length);
      Arrays.fill(variance, SILENCE);
    }
    track(a, forgetting, mean, variance);
    decibelsUnderLargest(variance, out);
  }

  private static void track(float[] magnitude, float rate, float[] mean, float[] variance) {
    for (int k = 0; k < mean.length; k++) {
      float step = magnitude[k] - mean[k];
      float size = Math.abs(step) + 1e-15f;
      mean[k] += rate * step;
      variance[k] += rate * (size * size - variance[k]);
    }
  }

  private static void decibelsUnderLargest(float[] power, float[] out) {
    Vectors.affine(power, 1 / (Vectors.max(power) + SILENCE), 0, out);
    Vectors.clamp(FLOOR, 1, out);
    Functions.log(out);
    Vectors.affine(out, (float) (10 / Math.log(10)), 0, out);
  }
}

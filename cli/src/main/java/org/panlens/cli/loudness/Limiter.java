package org.panlens.cli.loudness;

import org.panlens.cli.stream.DelayLine;

/**
 * A look-ahead limiter of the true peak, with one gain for both channels. Away from the peaks that
 * gain is exactly 1, so the samples pass as they are.
 *
 * <p>The reduction that each peak needs is held, released, and smoothed by two moving averages. The
 * hold outlasts the averages, so they reach the whole reduction just before the delayed peak comes.
 */
public final class Limiter {
  private static final double ATTACK_SECONDS = 0.005;

  /** Half a period of 33 Hz, so that the gain does not follow a bass note's waveform. */
  private static final double HOLD_SECONDS = 0.015;

  private static final double RELEASE_SECONDS = 0.04;

  /** The release aims this far past no reduction, so that it gets there: from 1 dB in 0.1 s. */
  private static final double RELEASE_OVERSHOOT = 0.01;

  /** For rounding, and for what the change of gain itself adds between the samples. */
  private static final double MARGIN_DB = 0.05;

  /** The gain is steady for so many samples around a peak, since they all shape it. */
  private static final int GUARD = 16;

  /** Reductions are averaged as integers of this scale, so that the sums come back to just 0. */
  private static final double FULL_REDUCTION = 0x1p30;

  private final double ceiling;
  private final PeakDetector leftPeaks = new PeakDetector();
  private final PeakDetector rightPeaks = new PeakDetector();
  private final int holdLength;
  private final double releaseRate;
  private final MovingSum firstSum;
  private final MovingSum secondSum;
  private final double fullSum;
  private final DelayLine leftDelay;
  private final DelayLine rightDelay;
  private final int latency;

  // The highest peak in this stretch of the hold's length and in the one before, or the ceiling.
  private double peakNow;
  private double peakBefore;
  private int inStretch;

  /** From 0 for none to 1 for silence. */
  private double reduction;

  public Limiter(int sampleRate, double ceilingDbtp) {
    ceiling = Math.pow(10, (ceilingDbtp - MARGIN_DB) / 20);
    int average = (int) Math.ceil(ATTACK_SECONDS / 2 * sampleRate);
    firstSum = new MovingSum(average);
    secondSum = new MovingSum(average);
    fullSum = FULL_REDUCTION * average * average;
    holdLength = 2 * (average + GUARD) + (int) (HOLD_SECONDS * sampleRate);
    releaseRate = 1 / (RELEASE_SECONDS * sampleRate);
    latency = PeakDetector.DELAY + 2 * average + GUARD;
    leftDelay = new DelayLine(latency);
    rightDelay = new DelayLine(latency);
  }

  /** The delay in samples. */
  public int latency() {
    return latency;
  }

  /** Works in place. The samples must be finite. */
  public void process(float[] left, float[] right, int count) {
    for (int n = 0; n < count; n++) {
      double gain = nextGain(heldPeak(left[n], right[n]));
      left[n] = (float) (gain * leftDelay.next(left[n]));
      right[n] = (float) (gain * rightDelay.next(right[n]));
    }
  }

  private double heldPeak(float left, float right) {
    if (inStretch == 0) {
      peakBefore = peakNow;
      peakNow = ceiling;
    }
    inStretch = (inStretch + 1) % holdLength;
    peakNow = Math.max(peakNow, leftPeaks.next(left, peakNow));
    peakNow = Math.max(peakNow, rightPeaks.next(right, peakNow));
    return Math.max(peakNow, peakBefore);
  }

  private double nextGain(double peak) {
    double released = reduction - releaseRate * (reduction + RELEASE_OVERSHOOT);
    reduction = Math.max(released, 1 - ceiling / peak);
    return 1
        - secondSum.next(firstSum.next((long) Math.ceil(reduction * FULL_REDUCTION))) / fullSum;
  }

  private static final class MovingSum {
    private final long[] ring;
    private int oldest;
    private long sum;

    MovingSum(int length) {
      ring = new long[length];
    }

    long next(long value) {
      sum += value - ring[oldest];
      ring[oldest] = value;
      oldest = oldest + 1 == ring.length ? 0 : oldest + 1;
      return sum;
    }
  }
}

package org.panlens.internal.analysis;

import java.util.Arrays;

/**
 * The true peak and the short-term loudness of a stereo stream, after ITU-R BS.1770 and EBU R 128.
 */
public final class LevelMeter {
  private static final double SLICE_SECONDS = 0.1;
  private static final int SLICES = 30;
  private static final double FALL_DB_PER_SECOND = 20;
  private static final double SILENCE = 1e-5;

  private final double sampleRate;
  private final int sliceLength;
  private final KWeighting[] weightings;
  private final TruePeak[] truePeaks = {new TruePeak(), new TruePeak()};
  private final double[] recent = new double[2];
  private final double[] slices = new double[SLICES];
  private double slice;
  private long samples;
  private double highest;

  public LevelMeter(double sampleRate) {
    this.sampleRate = sampleRate;
    sliceLength = (int) (SLICE_SECONDS * sampleRate);
    weightings = new KWeighting[] {new KWeighting(sampleRate), new KWeighting(sampleRate)};
  }

  /**
   * Takes the next samples. One that is NaN or infinite counts as silence.
   *
   * @return their weighted energy
   */
  public double push(float[] left, float[] right, int count) {
    double fall = Math.pow(10, -FALL_DB_PER_SECOND / sampleRate / 20);
    double energy = 0;
    for (int n = 0; n < count; n++) {
      double power = take(0, left[n], fall) + take(1, right[n], fall);
      energy += power;
      slice += power;
      if (++samples % sliceLength == 0) {
        slices[(int) (samples / sliceLength % SLICES)] = slice;
        slice = 0;
      }
    }
    return energy;
  }

  private double take(int channel, float raw, double fall) {
    double sample = Float.isFinite(raw) ? raw : 0;
    double peak = truePeaks[channel].next(sample);
    recent[channel] = Math.max(peak, recent[channel] > SILENCE ? recent[channel] * fall : 0);
    highest = Math.max(highest, peak);
    double weighted = weightings[channel].next(sample);
    return weighted * weighted;
  }

  /** A channel's true peak in dBTP, which falls back slowly. */
  public double recentPeak(int channel) {
    return 20 * Math.log10(recent[channel]);
  }

  /** In dBTP, since the last {@link #resetPeak}. */
  public double highestPeak() {
    return 20 * Math.log10(highest);
  }

  public boolean clips() {
    return highest > 1;
  }

  public void resetPeak() {
    highest = 0;
  }

  /** Over the last 3 seconds, in LUFS. */
  public double loudness() {
    long filled = Math.max(1, Math.min(SLICES, samples / sliceLength));
    return -0.691 + 10 * Math.log10(Arrays.stream(slices).sum() / (double) (filled * sliceLength));
  }

  /** Whether more silence would change nothing that shows. */
  public boolean isAtRest() {
    return recent[0] + recent[1] == 0 && loudness() < -100;
  }
}

package org.panlens.internal.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.stft.FrameFormat;

/**
 * Sound by position and log frequency.
 *
 * <p>A bin lies at the position that its two magnitudes give under the cos/sin pan law, whatever
 * their phases, because that is where a zone finds it. Its amplitude counts rather than its power:
 * then no single bin outshines a source, and the many bins of a high octave make up for music being
 * quieter there. A bin that holds one source has a position worth showing exactly. One that holds a
 * blend, or reverb, has not, and goes into a haze.
 */
public final class PanSpectrum {
  /** The columns run a little past L100 and R100, so that hard pans are seen whole. */
  public static final double REACH = 104;

  public static final double LOWEST_HZ = 20;
  public static final double HIGHEST_HZ = 20_000;
  public static final int COLUMNS = 416;
  public static final int ROWS = 180;
  public static final int COARSE_COLUMNS = COLUMNS / 4;
  public static final int COARSE_ROWS = ROWS / 3;

  /** A bin of this impurity goes half into the haze. */
  private static final float HALF_PURE = 0.008f;

  private static final float QUIETEST = 1e-16f;

  private final DensityGrid sharp;
  private final DensityGrid haze;
  private final DensityGrid total;
  private final DensityGrid agreement;
  private final DensityGrid voice;
  private final int endBin;

  PanSpectrum(FrameFormat format) {
    sharp = new DensityGrid(COLUMNS, ROWS, format);
    haze = new DensityGrid(COARSE_COLUMNS, COARSE_ROWS, format);
    total = new DensityGrid(COARSE_COLUMNS, COARSE_ROWS, format);
    agreement = new DensityGrid(COARSE_COLUMNS, COARSE_ROWS, format);
    voice = new DensityGrid(COARSE_COLUMNS, COARSE_ROWS, format);
    endBin = Math.min(format.bins() - 1, (int) (1.1 * HIGHEST_HZ / format.hertzPerBin()));
  }

  /** How far across the field a position lies, from 0 to 1. */
  public static double across(double position) {
    return (position + REACH) / (2 * REACH);
  }

  /** The inverse of {@link #across}. */
  public static double position(double across) {
    return (2 * across - 1) * REACH;
  }

  /** How far down the field a frequency lies, from 0 to 1. */
  public static double down(double hertz) {
    return Math.log(HIGHEST_HZ / hertz) / Math.log(HIGHEST_HZ / LOWEST_HZ);
  }

  /** The inverse of {@link #down}. */
  public static double hertz(double down) {
    return HIGHEST_HZ * Math.pow(LOWEST_HZ / HIGHEST_HZ, down);
  }

  /** The amplitude of bins that hold one source. */
  public DensityGrid sharp() {
    return sharp;
  }

  /** The amplitude of the other bins. It is coarse, like those that follow. */
  public DensityGrid haze() {
    return haze;
  }

  /** The amplitude of all bins. */
  public DensityGrid total() {
    return total;
  }

  /** Amplitude times the channels' correlation, which is negative where they are out of phase. */
  public DensityGrid agreement() {
    return agreement;
  }

  /** The amplitude that is voice; none unless the analysis listens for it. */
  public DensityGrid voice() {
    return voice;
  }

  /** Mixes a frame into the running means, in which the past keeps this weight. */
  void add(Covariance frame, float @Nullable [] voiceShare, float keep) {
    planes().forEach(plane -> plane.fade(keep));
    for (int bin = 1; bin < endBin; bin++) {
      float own = frame.left[bin] + frame.right[bin];
      if (own > QUIETEST) {
        float left = around(frame.left, bin);
        float right = around(frame.right, bin);
        float cross = around(frame.cross, bin);
        double across = across(Math.atan(Math.sqrt(right / left)) * 400 / Math.PI - 100);
        float purity = HALF_PURE / (HALF_PURE + (float) Covariance.impurity(left, right, cross));
        float amplitude = (1 - keep) * (float) Math.sqrt(own);
        sharp.add(bin, across, amplitude * purity);
        haze.add(bin, across, amplitude * (1 - purity));
        total.add(bin, across, amplitude);
        if (voiceShare != null) {
          voice.add(bin, across, amplitude * voiceShare[bin]);
        }
        agreement.add(bin, across, amplitude * 2 * cross / (left + right));
      }
    }
  }

  /** Moves a share of the way to another field. */
  void approach(PanSpectrum other, float share) {
    for (int index = 0; index < planes().size(); index++) {
      planes().get(index).approach(other.planes().get(index), share);
    }
  }

  private List<DensityGrid> planes() {
    return List.of(sharp, haze, total, agreement, voice);
  }

  private static float around(float[] values, int bin) {
    return values[bin - 1] + values[bin] + values[bin + 1];
  }
}

package org.panlens.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.stems.StemLevels;
import org.panlens.internal.stft.FrameFormat;

/**
 * Sound by position and log frequency.
 *
 * <p>A bin lies at the position that its two magnitudes give under the cos/sin pan law, whatever
 * their phases, because that is where a zone finds it. Its amplitude counts rather than its power:
 * then no single bin outshines a source, and the many bins of a high octave make up for music being
 * quieter there. A bin that holds one source has a position worth showing exactly. One that holds a
 * blend, or reverb, has not, and counts as diffuse.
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

  /** A bin of this impurity counts half as diffuse. */
  private static final float HALF_PURE = 0.008f;

  private static final float QUIETEST = 1e-16f;

  /** A stem's claim on a bin is halved this many position units from where the stem lies. */
  private static final float STEM_REACH = 20;

  private final DensityGrid panned;
  private final DensityGrid diffuse;
  private final DensityGrid total;
  private final DensityGrid correlation;
  private final List<DensityGrid> stems;
  private final List<DensityGrid> grids = new ArrayList<>();
  private final double binHertz;
  private final float[] stemPowers = new float[StemLevels.STEMS];
  private final float[] stemPositions = new float[StemLevels.STEMS];
  private final float[] stemWeights = new float[StemLevels.STEMS];
  private final int endBin;

  PanSpectrum(FrameFormat format) {
    panned = new DensityGrid(COLUMNS, ROWS, format);
    diffuse = new DensityGrid(COARSE_COLUMNS, COARSE_ROWS, format);
    total = new DensityGrid(COARSE_COLUMNS, COARSE_ROWS, format);
    correlation = new DensityGrid(COARSE_COLUMNS, COARSE_ROWS, format);
    stems =
        Stream.generate(() -> new DensityGrid(COARSE_COLUMNS, COARSE_ROWS, format))
            .limit(StemLevels.STEMS)
            .toList();
    grids.addAll(List.of(panned, diffuse, total, correlation));
    grids.addAll(stems);
    binHertz = format.hertzPerBin();
    endBin = Math.min(format.bins() - 1, (int) (1.1 * HIGHEST_HZ / format.hertzPerBin()));
  }

  /** The position of a sound that has these powers in the two channels. */
  static double positionOf(double leftPower, double rightPower) {
    return Math.atan2(Math.sqrt(rightPower), Math.sqrt(leftPower)) * 400 / Math.PI - 100;
  }

  /** How far across the spectrum a position lies, from 0 to 1. */
  public static double across(double position) {
    return (position + REACH) / (2 * REACH);
  }

  /** The inverse of {@link #across}. */
  public static double position(double across) {
    return (2 * across - 1) * REACH;
  }

  /** How far down the spectrum a frequency lies, from 0 to 1. */
  public static double down(double hertz) {
    return Math.log(HIGHEST_HZ / hertz) / Math.log(HIGHEST_HZ / LOWEST_HZ);
  }

  /** The inverse of {@link #down}. */
  public static double hertz(double down) {
    return HIGHEST_HZ * Math.pow(LOWEST_HZ / HIGHEST_HZ, down);
  }

  /** The amplitude of bins that hold one source. */
  public DensityGrid panned() {
    return panned;
  }

  /** The amplitude of the other bins. It is coarse, like those that follow. */
  public DensityGrid diffuse() {
    return diffuse;
  }

  /** The amplitude of all bins. */
  public DensityGrid total() {
    return total;
  }

  /** Amplitude times the channels' correlation, which is negative where they are out of phase. */
  public DensityGrid correlation() {
    return correlation;
  }

  /** The amplitude that belongs to a stem; none where the stems were not known. */
  public DensityGrid stem(int stem) {
    return stems.get(stem);
  }

  /** Mixes a frame into the running means, in which the past keeps this weight. */
  void add(Covariance frame, @Nullable StemLevels levels, float keep) {
    grids.forEach(grid -> grid.fade(keep));
    int band = -1;
    for (int bin = 1; bin < endBin; bin++) {
      float own = frame.left[bin] + frame.right[bin];
      if (own > QUIETEST) {
        float left = around(frame.left, bin);
        float right = around(frame.right, bin);
        float cross = around(frame.cross, bin);
        double position = positionOf(left, right);
        double across = across(position);
        float purity = HALF_PURE / (HALF_PURE + (float) Covariance.impurity(left, right, cross));
        float amplitude = (1 - keep) * (float) Math.sqrt(own);
        panned.add(bin, across, amplitude * purity);
        diffuse.add(bin, across, amplitude * (1 - purity));
        total.add(bin, across, amplitude);
        correlation.add(bin, across, amplitude * 2 * cross / (left + right));
        if (levels != null) {
          if (band != StemLevels.bandOf(bin * binHertz)) {
            band = StemLevels.bandOf(bin * binHertz);
            locateStems(levels, band);
          }
          addToStems(bin, position, amplitude);
        }
      }
    }
  }

  private void locateStems(StemLevels levels, int band) {
    for (int stem = 0; stem < StemLevels.STEMS; stem++) {
      float left = levels.power(stem, 0, band);
      float right = levels.power(stem, 1, band);
      stemPowers[stem] = left + right;
      stemPositions[stem] = (float) positionOf(left, right);
    }
  }

  /** Levels come by the band, so a bin goes to the stems that are strong in it and lie near. */
  private void addToStems(int bin, double position, float amplitude) {
    float sum = Float.MIN_NORMAL;
    for (int stem = 0; stem < StemLevels.STEMS; stem++) {
      float distance = (float) (position - stemPositions[stem]) / STEM_REACH;
      stemWeights[stem] = stemPowers[stem] / (1 + distance * distance);
      sum += stemWeights[stem];
    }
    for (int stem = 0; stem < StemLevels.STEMS; stem++) {
      stems.get(stem).add(bin, across(position), amplitude * (stemWeights[stem] / sum));
    }
  }

  /** Moves a share of the way to another spectrum. */
  void approach(PanSpectrum other, float share) {
    for (int index = 0; index < grids.size(); index++) {
      grids.get(index).approach(other.grids.get(index), share);
    }
  }

  private static float around(float[] values, int bin) {
    return values[bin - 1] + values[bin] + values[bin + 1];
  }
}

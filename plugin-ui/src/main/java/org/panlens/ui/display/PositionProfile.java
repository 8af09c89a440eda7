package org.panlens.ui.display;

import java.util.Arrays;
import org.panlens.internal.analysis.PanSpectrum;

/** Sound by position, before and after the zones, as heights from 0 to 1. */
public final class PositionProfile {
  /** Heights follow this power of the amplitude, so that a quiet source still makes a peak. */
  private static final double COMPRESSION = 0.7;

  /** The input's peak is this high, which leaves room for a boost. */
  private static final double INPUT_HEIGHT = 0.8;

  private static final double RELEASE_SECONDS = 3;

  private static final float UNNOTICED = 0.012f;

  final float[] before = new float[PanSpectrum.COLUMNS];
  final float[] after = new float[PanSpectrum.COLUMNS];
  private final float[][] stems = new float[ColourWeights.STEMS][PanSpectrum.COLUMNS];
  private double top = Double.MIN_NORMAL;

  /** A curve averaged under a triangle, seven points wide. */
  public static float[] smoothed(float[] curve) {
    float[] smooth = new float[curve.length];
    for (int point = 0; point < curve.length; point++) {
      int weights = 0;
      for (int i = Math.max(0, point - 3); i <= Math.min(curve.length - 1, point + 3); i++) {
        smooth[point] += curve[i] * (4 - Math.abs(i - point));
        weights += 4 - Math.abs(i - point);
      }
      smooth[point] /= weights;
    }
    return smooth;
  }

  /** What is in both, of the stems up to one. Drawn from the last stem back, the stems stack. */
  float[] kept(int lastStem) {
    float[] kept = new float[PanSpectrum.COLUMNS];
    for (int column = 0; column < PanSpectrum.COLUMNS; column++) {
      float below = 0;
      float all = Float.MIN_NORMAL;
      for (int stem = 0; stem < stems.length; stem++) {
        below += stem <= lastStem ? stems[stem][column] : 0;
        all += stems[stem][column];
      }
      float share = lastStem == stems.length - 1 ? 1 : below / all;
      kept[column] = share * Math.min(before[column], after[column]);
    }
    return kept;
  }

  void clear() {
    Arrays.stream(stems).forEach(sums -> Arrays.fill(sums, 0));
  }

  /** Counts a stem's share of one row of cells. */
  void addStem(int stem, float[] shares, float[] cells, int row) {
    for (int column = 0; column < PanSpectrum.COLUMNS; column++) {
      stems[stem][column] += shares[column] * cells[row * PanSpectrum.COLUMNS + column];
    }
  }

  /** The heights of one curve where it clearly lies over another, and 0 elsewhere. */
  static float[] over(float[] heights, float[] others) {
    float[] over = new float[PanSpectrum.COLUMNS];
    for (int column = 0; column < PanSpectrum.COLUMNS; column++) {
      over[column] = heights[column] > others[column] + UNNOTICED ? heights[column] : 0;
    }
    return over;
  }

  void measure(float[] input, float[] output, double seconds, boolean dark) {
    top = Math.max(top * Math.exp(-seconds / RELEASE_SECONDS), Double.MIN_NORMAL);
    top = Math.max(top, sum(input, before) / INPUT_HEIGHT);
    top = Math.max(top, sum(output, after));
    for (int column = 0; column < PanSpectrum.COLUMNS; column++) {
      before[column] = dark ? 0 : (float) (before[column] / top);
      after[column] = dark ? 0 : (float) (after[column] / top);
    }
  }

  /** Adds up each column, smooths and compresses the sums, and returns the largest. */
  private static double sum(float[] cells, float[] heights) {
    float[] sums = new float[PanSpectrum.COLUMNS];
    for (int start = 0; start < cells.length; start += PanSpectrum.COLUMNS) {
      for (int column = 0; column < PanSpectrum.COLUMNS; column++) {
        sums[column] += cells[start + column];
      }
    }
    float[] smooth = smoothed(sums);
    double largest = 0;
    for (int column = 0; column < PanSpectrum.COLUMNS; column++) {
      heights[column] = (float) Math.pow(smooth[column], COMPRESSION);
      largest = Math.max(largest, heights[column]);
    }
    return largest;
  }
}

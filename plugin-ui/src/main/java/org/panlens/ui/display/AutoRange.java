package org.panlens.ui.display;

import org.panlens.internal.analysis.PanSpectrum;

/**
 * The levels that the display shows as white and as black. White follows the peaks and black the
 * mean, so that a mix with one dominant source still shows what lies around it.
 */
final class AutoRange {
  /** White falls no lower, so that a fade ends in black rather than in noise. */
  private static final double DIMMEST_WHITE = 2;

  private static final double WHITE_OVER_PEAK = 1.6;
  private static final double BLACK_OVER_MEAN = 0.14;
  private static final double LEAST_SPAN_DB = 42;
  private static final double MOST_SPAN_DB = 64;
  private static final double RELEASE_DB_PER_SECOND = 2;
  private static final double SPAN_SECONDS = 1;

  private double white = DIMMEST_WHITE;
  private double spanDb = (LEAST_SPAN_DB + MOST_SPAN_DB) / 2;
  private int blackBits;
  private float stepsPerBit;

  /** Adapts to a spectrum's cells, as far as it can in some time. */
  void follow(float[] cells, double seconds) {
    // The rows' peaks are averaged with themselves as weights: one loud note dims little else.
    double squaredPeaks = 0;
    double peaks = Double.MIN_NORMAL;
    double sum = Double.MIN_NORMAL;
    for (int start = 0; start < cells.length; start += PanSpectrum.COLUMNS) {
      float peak = 0;
      for (int cell = start; cell < start + PanSpectrum.COLUMNS; cell++) {
        peak = cells[cell] > peak ? cells[cell] : peak;
        sum += cells[cell];
      }
      squaredPeaks += peak * peak;
      peaks += peak;
    }
    double released = white * Math.pow(10, -RELEASE_DB_PER_SECOND * seconds / 20);
    white = Math.max(Math.max(DIMMEST_WHITE, released), WHITE_OVER_PEAK * squaredPeaks / peaks);
    double toBlack = 20 * Math.log10(white / (BLACK_OVER_MEAN * sum / cells.length));
    double wanted = Math.max(LEAST_SPAN_DB, Math.min(MOST_SPAN_DB, toBlack));
    spanDb = wanted + (spanDb - wanted) * Math.exp(-seconds / SPAN_SECONDS);
    blackBits = Float.floatToRawIntBits((float) (white * Math.pow(10, -spanDb / 20)));
    stepsPerBit = (float) Palette.STEPS / (Float.floatToRawIntBits((float) white) - blackBits);
  }

  /** A cell's step in a palette: 0 or less for black. A float's bits are a quick logarithm. */
  int step(float amplitude) {
    return (int) ((Float.floatToRawIntBits(amplitude) - blackBits) * stepsPerBit);
  }
}

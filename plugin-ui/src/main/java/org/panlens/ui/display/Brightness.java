package org.panlens.ui.display;

import org.panlens.internal.analysis.PanSpectrum;

/** How bright a field is in each cell: its sources sharp, over a dim and wide haze. */
final class Brightness {
  private static final float HAZE = 0.22f;

  private final SmoothedGrid sharp = SmoothedGrid.fine();
  private final SmoothedGrid haze = SmoothedGrid.coarse();
  private final float[] row = new float[PanSpectrum.COLUMNS];

  /** Returns the cells, which are good until the next call. */
  float[] of(PanSpectrum field) {
    sharp.smooth(field.sharp(), 6, 4);
    haze.smooth(field.haze(), 7, 1);
    for (int y = 0; y < PanSpectrum.ROWS; y++) {
      haze.enlargeRow(y, row);
      for (int x = 0; x < PanSpectrum.COLUMNS; x++) {
        sharp.cells[y * PanSpectrum.COLUMNS + x] += HAZE * row[x];
      }
    }
    return sharp.cells;
  }
}

package org.panlens.ui.display;

import org.panlens.internal.analysis.PanSpectrum;

/**
 * How bright a spectrum is in each cell: its sources sharp, over a dim blur of its diffuse sound.
 */
final class Brightness {
  private static final float DIFFUSE_WEIGHT = 0.22f;

  private final SmoothedGrid panned = SmoothedGrid.fine();
  private final SmoothedGrid diffuse = SmoothedGrid.coarse();
  private final float[] row = new float[PanSpectrum.COLUMNS];

  /** Returns the cells, which are good until the next call. */
  float[] of(PanSpectrum spectrum) {
    panned.smooth(spectrum.panned(), 6, 4);
    diffuse.smooth(spectrum.diffuse(), 7, 1);
    for (int y = 0; y < PanSpectrum.ROWS; y++) {
      diffuse.enlargeRow(y, row);
      for (int x = 0; x < PanSpectrum.COLUMNS; x++) {
        panned.cells[y * PanSpectrum.COLUMNS + x] += DIFFUSE_WEIGHT * row[x];
      }
    }
    return panned.cells;
  }
}

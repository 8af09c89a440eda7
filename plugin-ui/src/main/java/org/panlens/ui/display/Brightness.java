package org.panlens.ui.display;

import org.panlens.internal.analysis.Field;

/** How bright a field is in each cell: its sources sharp, over a dim and wide haze. */
final class Brightness {
  private static final float HAZE = 0.22f;

  private final Grid sharp = Grid.fine();
  private final Grid haze = Grid.coarse();
  private final float[] row = new float[Field.COLUMNS];

  /** Returns the cells, which are good until the next call. */
  float[] of(Field field) {
    sharp.smooth(field.sharp(), 6, 4);
    haze.smooth(field.haze(), 7, 1);
    for (int y = 0; y < Field.ROWS; y++) {
      haze.enlargeRow(y, row);
      for (int x = 0; x < Field.COLUMNS; x++) {
        sharp.cells[y * Field.COLUMNS + x] += HAZE * row[x];
      }
    }
    return sharp.cells;
  }
}

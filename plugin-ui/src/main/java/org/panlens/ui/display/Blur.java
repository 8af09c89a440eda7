package org.panlens.ui.display;

import org.panlens.internal.analysis.Field;

/** Smooths a field with binomial kernels, in loops simple enough for the compiler to vectorise. */
final class Blur {
  private static final int CELLS = Field.COLUMNS * Field.ROWS;

  private final float[] shifted = new float[CELLS];

  /** Blurs by about a cell each way. Nothing crosses a row's end, as the margins are empty. */
  void apply(float[] cells, float[] into) {
    System.arraycopy(cells, 0, into, 0, CELLS);
    for (int pass = 0; pass < 3; pass++) {
      averageWith(into, 1);
      averageWith(into, -1);
    }
    for (int pass = 0; pass < 2; pass++) {
      averageWith(into, Field.COLUMNS);
      averageWith(into, -Field.COLUMNS);
    }
  }

  private void averageWith(float[] cells, int offset) {
    int length = CELLS - Math.abs(offset);
    int edge = offset > 0 ? length : 0;
    System.arraycopy(cells, Math.max(0, offset), shifted, Math.max(0, -offset), length);
    System.arraycopy(cells, edge, shifted, edge, Math.abs(offset));
    for (int cell = 0; cell < CELLS; cell++) {
      cells[cell] = 0.5f * (cells[cell] + shifted[cell]);
    }
  }
}

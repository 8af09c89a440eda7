package org.panlens.ui.display;

import java.util.Arrays;
import org.panlens.internal.analysis.DensityGrid;
import org.panlens.internal.analysis.PanSpectrum;

/** A spectrum's worth of numbers, and the ways to smooth and enlarge them. */
final class SmoothedGrid {
  final int columns;
  final int rows;
  final float[] cells;
  private final float[] shifted;
  private final float[] between;

  private SmoothedGrid(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    cells = new float[columns * rows];
    shifted = new float[columns * rows];
    between = new float[columns];
  }

  static SmoothedGrid fine() {
    return new SmoothedGrid(PanSpectrum.COLUMNS, PanSpectrum.ROWS);
  }

  static SmoothedGrid coarse() {
    return new SmoothedGrid(PanSpectrum.COARSE_COLUMNS, PanSpectrum.COARSE_ROWS);
  }

  /** Becomes a grid of its own size, smoothed by so many passes of the kernel 1 2 1 each way. */
  void smooth(DensityGrid grid, int passesAcross, int passesDown) {
    System.arraycopy(grid.cells(), 0, cells, 0, cells.length);
    for (int pass = 0; pass < passesAcross; pass++) {
      averageAcross(1);
      averageAcross(-1);
    }
    for (int pass = 0; pass < passesDown; pass++) {
      averageDown(1);
      averageDown(-1);
    }
  }

  /** Writes a row of the fine grid, as this coarser one has it by linear interpolation. */
  void enlargeRow(int fineRow, float[] out) {
    float down = Math.max(0, (fineRow + 0.5f) * rows / PanSpectrum.ROWS - 0.5f);
    int above = ((int) down) * columns;
    int below = Math.min((int) down + 1, rows - 1) * columns;
    float toBelow = down - (int) down;
    for (int column = 0; column < columns; column++) {
      between[column] =
          cells[above + column] + toBelow * (cells[below + column] - cells[above + column]);
    }
    int factor = out.length / columns;
    Arrays.fill(out, 0, factor / 2, between[0]);
    Arrays.fill(out, out.length - factor / 2, out.length, between[columns - 1]);
    for (int column = 0; column < columns - 1; column++) {
      float step = (between[column + 1] - between[column]) / factor;
      for (int i = 0; i < factor; i++) {
        out[factor * column + factor / 2 + i] = between[column] + step * (i + 0.5f);
      }
    }
  }

  private void averageAcross(int way) {
    shift(way);
    // The last cell of a row must not meet the first of the next.
    for (int cell = way > 0 ? columns - 1 : 0; cell < cells.length; cell += columns) {
      shifted[cell] = cells[cell];
    }
    average(cells, shifted);
  }

  private void averageDown(int way) {
    shift(way * columns);
    average(cells, shifted);
  }

  /** The compiler vectorises a loop only if all its arrays have the same index, hence the copy. */
  private void shift(int offset) {
    int length = cells.length - Math.abs(offset);
    int edge = offset > 0 ? length : 0;
    System.arraycopy(cells, Math.max(0, offset), shifted, Math.max(0, -offset), length);
    System.arraycopy(cells, edge, shifted, edge, Math.abs(offset));
  }

  private static void average(float[] cells, float[] others) {
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = 0.5f * (cells[cell] + others[cell]);
    }
  }
}

package org.panlens.internal.analysis;

import org.panlens.internal.stft.FrameFormat;

/** A running mean over position and log frequency, in rows from the highest frequency down. */
public final class DensityGrid {
  /** Adding and taking this away turns what has died out into zero rather than denormals. */
  private static final float FLUSH = 1e-20f;

  private final int columns;
  private final int rows;
  private final float[] cells;
  private final int[] firstRow;
  private final float[][] rowWeights;

  /** A grid whose cells hold densities, so that grids of any sizes can be added. */
  DensityGrid(int columns, int rows, FrameFormat format) {
    this.columns = columns;
    this.rows = rows;
    cells = new float[columns * rows];
    firstRow = new int[format.bins()];
    rowWeights = new float[format.bins()][];
    rowWeights[0] = new float[0];
    for (int bin = 1; bin < format.bins(); bin++) {
      spread(bin, format.hertzPerBin());
    }
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** The grid's own array: read it only. */
  public float[] cells() {
    return cells;
  }

  void fade(float keep) {
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = (cells[cell] * keep + FLUSH) - FLUSH;
    }
  }

  /** Moves a share of the way to another grid of the same size. */
  void approach(DensityGrid other, float share) {
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] += share * (other.cells[cell] - cells[cell]);
    }
  }

  /** Adds an amount at a bin's frequency, some of the way across, from 0 to 1. */
  void add(int bin, double across, float amount) {
    double at = across * columns - 0.5;
    float toNext = (float) (at - (int) at) * amount;
    int cell = firstRow[bin] * columns + (int) at;
    for (float weight : rowWeights[bin]) {
      cells[cell] += weight * (amount - toNext);
      cells[cell + 1] += weight * toNext;
      cell += columns;
    }
  }

  /** Shares a bin among the rows between its neighbours, which in the bass are many. */
  private void spread(int bin, double binHertz) {
    double down = PanSpectrum.down(bin * binHertz);
    double centre = down * rows - 0.5;
    double reach = Math.max(1, 1.3 * (down - PanSpectrum.down((bin + 1) * binHertz)) * rows);
    int first = Math.max(0, (int) Math.ceil(centre - reach));
    int last = Math.min(rows - 1, (int) Math.floor(centre + reach));
    firstRow[bin] = first;
    rowWeights[bin] = new float[Math.max(0, last - first + 1)];
    for (int row = first; row <= last; row++) {
      double triangle = (1 - Math.abs(row - centre) / reach) / reach;
      rowWeights[bin][row - first] = (float) (triangle * columns * rows);
    }
  }
}

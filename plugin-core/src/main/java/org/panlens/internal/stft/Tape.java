package org.panlens.internal.stft;

import java.util.Arrays;

/**
 * Carries results from a scout, which writes them, to the processor that reads them in that order.
 */
public final class Tape {
  private float[] values = {};
  private int written;
  private int read;

  public void clear() {
    written = 0;
    read = 0;
  }

  /** It allocates if the tape has never been this long. */
  public void write(float[] row) {
    if (written + row.length > values.length) {
      values = Arrays.copyOf(values, 3 * (written + row.length) / 2);
    }
    System.arraycopy(row, 0, values, written, row.length);
    written += row.length;
  }

  public void write(Spectrum spectrum) {
    write(spectrum.leftRe);
    write(spectrum.leftIm);
    write(spectrum.rightRe);
    write(spectrum.rightIm);
  }

  public void read(float[] row) {
    if (read + row.length > written) {
      throw new IllegalStateException("the scout has not heard this, or had other settings");
    }
    System.arraycopy(values, read, row, 0, row.length);
    read += row.length;
  }

  public void read(Spectrum spectrum) {
    read(spectrum.leftRe);
    read(spectrum.leftIm);
    read(spectrum.rightRe);
    read(spectrum.rightIm);
  }
}

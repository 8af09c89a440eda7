package org.panlens.internal.analysis;

/**
 * Energy by position and log frequency, in rows from the highest frequency down.
 *
 * <p>A bin lies at the position that its two magnitudes give under the cos/sin pan law, whatever
 * their phases, because that is where a zone finds it.
 */
public final class Field {
  /** The columns run a little past L100 and R100, so that hard pans are seen whole. */
  public static final double REACH = 104;

  public static final double LOWEST_HZ = 20;
  public static final double HIGHEST_HZ = 20_000;
  public static final int COLUMNS = 416;
  public static final int ROWS = 240;

  /** Music's energy falls from octave to octave. This power of frequency levels it for the eye. */
  private static final double TILT = 0.8;

  private final float[] energy = new float[COLUMNS * ROWS];
  private final float[] agreement = new float[COLUMNS * ROWS];
  private final int[] firstRow;
  private final float[][] rowWeights;

  Field(int bins, double binHertz) {
    firstRow = new int[bins];
    rowWeights = new float[bins][];
    rowWeights[0] = new float[0];
    for (int bin = 1; bin < bins; bin++) {
      spread(bin, binHertz);
    }
  }

  /** How far across the field a position lies, from 0 to 1. */
  public static double across(double position) {
    return (position + REACH) / (2 * REACH);
  }

  /** The inverse of {@link #across}. */
  public static double position(double across) {
    return (2 * across - 1) * REACH;
  }

  /** How far down the field a frequency lies, from 0 to 1. */
  public static double down(double hertz) {
    return Math.log(HIGHEST_HZ / hertz) / Math.log(HIGHEST_HZ / LOWEST_HZ);
  }

  /** The inverse of {@link #down}. */
  public static double hertz(double down) {
    return HIGHEST_HZ * Math.pow(LOWEST_HZ / HIGHEST_HZ, down);
  }

  /** Each cell's energy. The array is the field's own: read it only. */
  public float[] energy() {
    return energy;
  }

  /** Each cell's energy times its correlation, which is negative out of phase. Read it only. */
  public float[] agreement() {
    return agreement;
  }

  private void fade(float keep) {
    // Adding and taking away a small number turns what has died away into zero, not denormals.
    float small = 1e-20f;
    for (int cell = 0; cell < energy.length; cell++) {
      energy[cell] = (energy[cell] * keep + small) - small;
    }
    for (int cell = 0; cell < energy.length; cell++) {
      agreement[cell] = (agreement[cell] * keep + small) - small;
    }
  }

  /** Mixes a frame into the running mean, in which the past keeps this weight. */
  void add(Covariance frame, float keep) {
    fade(keep);
    float weight = 1 - keep;
    for (int bin = 1; bin < frame.bins; bin++) {
      float power = frame.left[bin] + frame.right[bin];
      if (power > 1e-16f && rowWeights[bin].length > 0) {
        double angle = Math.atan(Math.sqrt(frame.right[bin] / frame.left[bin]));
        double at = across(angle * 400 / Math.PI - 100) * COLUMNS - 0.5;
        int column = (int) at;
        float share = (float) (at - column);
        deposit(energy, bin, column, share, weight * power);
        deposit(agreement, bin, column, share, weight * 2 * frame.cross[bin]);
      }
    }
  }

  private void deposit(float[] cells, int bin, int column, float shareOfNext, float amount) {
    int cell = firstRow[bin] * COLUMNS + column;
    for (float rowWeight : rowWeights[bin]) {
      cells[cell] += amount * rowWeight * (1 - shareOfNext);
      cells[cell + 1] += amount * rowWeight * shareOfNext;
      cell += COLUMNS;
    }
  }

  /** Shares a bin among the rows between its neighbours, which in the bass are many. */
  private void spread(int bin, double binHertz) {
    double hertz = bin * binHertz;
    double centre = down(hertz) * ROWS - 0.5;
    double reach = Math.max(1, 1.3 * (down(hertz) - down(hertz + binHertz)) * ROWS);
    int first = Math.max(0, (int) Math.ceil(centre - reach));
    int last = Math.min(ROWS - 1, (int) Math.floor(centre + reach));
    firstRow[bin] = first;
    rowWeights[bin] = new float[Math.max(0, last - first + 1)];
    for (int row = first; row <= last; row++) {
      double triangle = (1 - Math.abs(row - centre) / reach) / reach;
      rowWeights[bin][row - first] = (float) (triangle * Math.pow(hertz / 1000, TILT));
    }
  }
}

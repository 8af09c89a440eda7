package org.panlens.ui.display;

import java.util.Arrays;
import org.panlens.internal.analysis.Field;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Pixels;
import org.panlens.ui.draw.Theme;

/** The picture of a field: its colours, the energy by position, and what is out of phase. */
public final class HeatMap {
  private static final int CELLS = Field.COLUMNS * Field.ROWS;
  private static final double SPAN_DB = 42;
  private static final double STEPS_PER_DB = Palette.STEPS / SPAN_DB;

  /** A float's bits grow by 2^23 each time that it doubles, which makes them a quick logarithm. */
  private static final float STEPS_PER_BIT = (float) (STEPS_PER_DB * 3.0103 / (1 << 23));

  /** The top of the scale falls no lower, so that a fade ends in black rather than in noise. */
  private static final float LOWEST_TOP = 1e-8f;

  private static final double RELEASE_DB_PER_SECOND = 2;

  /** Changes of these sizes have their full colour. */
  private static final int FULLY_REMOVED = (int) (9 * STEPS_PER_DB);

  private static final int FULLY_ADDED = (int) (6 * STEPS_PER_DB);

  /** Reverb has a correlation around 0. The colour of opposition starts below that. */
  private static final float OPPOSED_FROM = 0.45f;

  private static final float OPPOSED_FULLY = 0.85f;

  private final Blur blur = new Blur();
  private final float[] before = new float[CELLS];
  private final float[] after = new float[CELLS];
  private final float[] agreement = new float[CELLS];
  private final Pixels image = new Pixels(Field.COLUMNS, Field.ROWS);
  private final Pixels phaseLane = new Pixels(1, Field.ROWS);
  private final Profile profile = new Profile();
  private float top = LOWEST_TOP;
  private boolean dark = true;

  public HeatMap() {
    Arrays.fill(image.argb(), Theme.WELL);
    Arrays.fill(phaseLane.argb(), Theme.WELL);
  }

  public Pixels image() {
    return image;
  }

  /** A column that lights up at the frequencies where the mix is out of phase. */
  public Pixels phaseLane() {
    return phaseLane;
  }

  Profile profile() {
    return profile;
  }

  /** Whether there is nothing to see. */
  public boolean dark() {
    return dark;
  }

  /**
   * Draws one field against another. Given the same twice, it draws just that.
   *
   * @param seconds since the last time, over which the scale may follow the music down
   */
  public void render(Field input, Field output, double seconds) {
    blur.apply(input.energy(), before);
    blur.apply(output.energy(), after);
    blur.apply(output.agreement(), agreement);
    float released = top * (float) Math.pow(10, -RELEASE_DB_PER_SECOND * seconds / 10);
    top = Math.max(Math.max(LOWEST_TOP, released), brightLevel(before));
    int origin = Float.floatToRawIntBits(top * (float) Math.pow(10, -SPAN_DB / 10));
    dark = true;
    for (int row = 0; row < Field.ROWS; row++) {
      colourRow(row, origin);
    }
    profile.measure(before, after, seconds, dark);
    image.changed();
    phaseLane.changed();
  }

  /** The mean of the rows' peaks, weighted by their amplitudes: one loud note dims little else. */
  private static float brightLevel(float[] cells) {
    double weighted = 0;
    double weights = Double.MIN_NORMAL;
    for (int start = 0; start < CELLS; start += Field.COLUMNS) {
      float peak = 0;
      for (int cell = start; cell < start + Field.COLUMNS; cell++) {
        peak = cells[cell] > peak ? cells[cell] : peak;
      }
      weighted += peak * Math.sqrt(peak);
      weights += Math.sqrt(peak);
    }
    return (float) (weighted / weights);
  }

  private void colourRow(int row, int origin) {
    int[] argb = image.argb();
    float energy = Float.MIN_NORMAL;
    float agreeing = 0;
    float opposed = 0;
    for (int cell = row * Field.COLUMNS; cell < (row + 1) * Field.COLUMNS; cell++) {
      int was = step(before[cell], origin);
      int is = step(after[cell], origin);
      if (was <= 0 && is <= 0) {
        argb[cell] = Theme.WELL;
        continue;
      }
      dark = false;
      int colour = Palette.ENERGY.at(is);
      if (is < was) {
        colour = Colours.mix256(colour, Palette.REMOVED.at(was), share(was - is, FULLY_REMOVED));
      } else if (is > was) {
        colour = Colours.mix256(colour, Palette.ADDED.at(is), share(is - was, FULLY_ADDED));
      }
      if (is > 0 && agreement[cell] < -OPPOSED_FROM * after[cell]) {
        double share = opposition(agreement[cell] / after[cell], OPPOSED_FROM);
        colour = Colours.mix(colour, Palette.OUT_OF_PHASE.at(is), share);
        opposed = Math.max(opposed, after[cell]);
      }
      argb[cell] = colour;
      energy += after[cell];
      agreeing += agreement[cell];
    }
    int lit = Palette.OUT_OF_PHASE.at(Math.min(step(opposed, origin) * 2, Palette.STEPS * 4 / 5));
    phaseLane.argb()[row] = Colours.mix(Theme.WELL, lit, opposition(agreeing / energy, 0));
  }

  private static int step(float energy, int origin) {
    return (int) ((Float.floatToRawIntBits(energy) - origin) * STEPS_PER_BIT);
  }

  private static int share(int steps, int full) {
    return Math.min(256, steps * 256 / full);
  }

  private static double opposition(float correlation, float from) {
    return Math.max(0, Math.min(1, (-correlation - from) / (OPPOSED_FULLY - from)));
  }
}

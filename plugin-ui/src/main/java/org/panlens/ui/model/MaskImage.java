package org.panlens.ui.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.analysis.PanSpectrum;
import org.panlens.ui.display.Axes;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Pixels;
import org.panlens.ui.draw.Theme;

/** A zone's true mask over position and frequency, as a tint and as a curve. */
public final class MaskImage {
  private static final int COLUMNS = 192;
  private static final int ROWS = 120;
  private static final double OPACITY = 0.13;

  /** A wider zone is tinted less, or it would muddy the whole display. */
  private static final double WIDEST_FULL_TINT = 80;

  /** Where the mask is under this, it would not show. */
  private static final float FAINTEST = 0.02f;

  private final Pixels pixels = new Pixels(COLUMNS, ROWS);
  private @Nullable ZoneShape drawn;
  private float[] curve = new float[COLUMNS];
  private double left;
  private double right;

  /** Draws the image anew, if the shape is not the one that it shows. */
  void update(ZoneShape shape) {
    if (shape.equals(drawn)) {
      return;
    }
    drawn = shape;
    findExtent(shape);
    float[] positions = new float[COLUMNS];
    for (int column = 0; column < COLUMNS; column++) {
      positions[column] = (float) (left + (right - left) * (column + 0.5) / COLUMNS);
    }
    float[] hertz = new float[ROWS];
    for (int row = 0; row < ROWS; row++) {
      hertz[row] = (float) PanSpectrum.hertz((row + 0.5) / ROWS);
    }
    curve = shape.mask(positions);
    float[] band = shape.band(hertz);
    int colour = Theme.zone(shape.index());
    double opacity = OPACITY * Math.min(1, WIDEST_FULL_TINT / shape.width());
    Arrays.setAll(
        pixels.argb(), i -> Colours.fade(colour, opacity * curve[i % COLUMNS] * band[i / COLUMNS]));
    pixels.changed();
  }

  public Pixels pixels() {
    return pixels;
  }

  /** The mask by position, as heights from 0 to 1. */
  public float[] curve() {
    return curve;
  }

  /** The part of a band of the display that the image and the curve span. */
  public Box span(Axes axes, Box band) {
    return Box.between(axes.x(left), band.y(), axes.x(right), band.bottom());
  }

  private void findExtent(ZoneShape shape) {
    float[] positions = new float[(int) (2 * PanSpectrum.REACH)];
    for (int distance = 0; distance < positions.length; distance++) {
      positions[distance] = (float) (shape.centre() + distance);
    }
    float[] mask = shape.mask(positions);
    int reach = 1;
    while (reach < mask.length && mask[reach - 1] > FAINTEST) {
      reach++;
    }
    left = Math.max(-PanSpectrum.REACH, shape.centre() - reach);
    right = Math.min(PanSpectrum.REACH, shape.centre() + reach);
  }
}

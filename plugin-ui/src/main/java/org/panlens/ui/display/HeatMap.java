package org.panlens.ui.display;

import java.util.Arrays;
import org.panlens.internal.analysis.PanSpectrum;
import org.panlens.param.Settings;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Pixels;
import org.panlens.ui.draw.Theme;

/** The picture of a spectrum: its colours, the sound by position, and what is out of phase. */
public final class HeatMap {
  private static final float FAINTEST_WEIGHT = 0.01f;

  private final AutoRange range = new AutoRange();

  private final Brightness inputBrightness = new Brightness();
  private final Brightness outputBrightness = new Brightness();
  private final ColourWeights weights = new ColourWeights();
  private final float[] change = new float[PanSpectrum.COLUMNS];
  private final float[] outOfPhase = new float[PanSpectrum.COLUMNS];
  private final float[][] stems = new float[ColourWeights.STEMS][PanSpectrum.COLUMNS];
  private final Pixels image = new Pixels(PanSpectrum.COLUMNS, PanSpectrum.ROWS);
  private final Pixels phaseLane = new Pixels(1, PanSpectrum.ROWS);
  private final PositionProfile profile = new PositionProfile();

  private boolean dark = true;

  public HeatMap() {
    Arrays.fill(image.argb(), Theme.WELL);
    Arrays.fill(phaseLane.argb(), Theme.WELL);
  }

  public Pixels image() {
    return image;
  }

  /** A column that lights up at the frequencies where something is out of phase. */
  public Pixels phaseLane() {
    return phaseLane;
  }

  PositionProfile profile() {
    return profile;
  }

  /** Whether a point has the voice's colour. */
  public boolean showsVoiceAt(double position, double hertz) {
    int column =
        Math.max(
            0,
            Math.min(
                PanSpectrum.COLUMNS - 1,
                (int) (PanSpectrum.across(position) * PanSpectrum.COLUMNS)));
    int row =
        Math.max(
            0, Math.min(PanSpectrum.ROWS - 1, (int) (PanSpectrum.down(hertz) * PanSpectrum.ROWS)));
    float[] voice = new float[PanSpectrum.COLUMNS];
    weights.stems.get(0).enlargeRow(row, voice);
    return voice[column] > 0.5 && image.argb()[row * PanSpectrum.COLUMNS + column] != Theme.WELL;
  }

  /** Whether there is nothing to see. */
  public boolean dark() {
    return dark;
  }

  /**
   * Draws one spectrum against another. Given the same twice, it draws just that.
   *
   * @param settings those that made the output
   * @param seconds how much music the scale has had to adapt to since the last time
   */
  public void render(PanSpectrum input, PanSpectrum output, Settings settings, double seconds) {
    float[] before = inputBrightness.of(input);
    float[] after = output.equals(input) ? before : outputBrightness.of(output);
    weights.measure(input, output, settings);
    profile.clear();
    range.follow(before, seconds);
    dark = true;
    for (int row = 0; row < PanSpectrum.ROWS; row++) {
      colourRow(row, before, after);
    }
    profile.measure(before, after, seconds, dark);
    image.changed();
    phaseLane.changed();
  }

  private void colourRow(int row, float[] before, float[] after) {
    weights.change.enlargeRow(row, change);
    weights.outOfPhase.enlargeRow(row, outOfPhase);
    for (int stem = 0; stem < stems.length; stem++) {
      weights.stems.get(stem).enlargeRow(row, stems[stem]);
      profile.addStem(stem, stems[stem], after, row);
    }
    int[] argb = image.argb();
    int mostOpposed = 0;
    for (int column = 0; column < PanSpectrum.COLUMNS; column++) {
      int cell = row * PanSpectrum.COLUMNS + column;
      int is = range.step(after[cell]);
      int either = Math.max(is, range.step(before[cell]));
      int colour = Theme.WELL;
      if (either > 0) {
        dark = false;
        int shift = (int) (256 * change[column]);
        int changed = shift < 0 ? Palette.REMOVED.at(either) : Palette.ADDED.at(is);
        colour = Colours.mix256(stemColour(column, is), changed, Math.abs(shift));
        int opposed = (int) (256 * outOfPhase[column]);
        if (opposed > 0 && is > 0) {
          colour = Colours.mix256(colour, Palette.OUT_OF_PHASE.at(is), opposed);
          mostOpposed = Math.max(mostOpposed, opposed * is / 256);
        }
      }
      argb[cell] = colour;
    }
    double lit = Math.min(1, 2.0 * mostOpposed / Palette.STEPS);
    phaseLane.argb()[row] = Colours.mix(Theme.WELL, Theme.OUT_OF_PHASE, lit);
  }

  /**
   * The stems' colours at a step of brightness, blended. What no stem claims has the last one's.
   */
  private int stemColour(int column, int step) {
    int colour = Palette.STEMS.get(stems.length - 1).at(step);
    float blended = 1 - stems[0][column] - stems[1][column] - stems[2][column];
    for (int stem = stems.length - 2; stem >= 0; stem--) {
      float weight = stems[stem][column];
      blended += weight;
      if (weight > FAINTEST_WEIGHT) {
        int share = Math.min(256, (int) (256 * weight / blended));
        colour = Colours.mix256(colour, Palette.STEMS.get(stem).at(step), share);
      }
    }
    return colour;
  }
}

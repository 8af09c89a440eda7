package org.panlens.ui.display;

import java.util.Arrays;
import org.panlens.internal.analysis.PanSpectrum;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Pixels;
import org.panlens.ui.draw.Theme;

/** The picture of a field: its colours, the sound by position, and what is out of phase. */
public final class HeatMap {
  private final AutoRange exposure = new AutoRange();

  private final Brightness inputGlow = new Brightness();
  private final Brightness outputGlow = new Brightness();
  private final ColourWeights tints = new ColourWeights();
  private final float[] change = new float[PanSpectrum.COLUMNS];
  private final float[] opposition = new float[PanSpectrum.COLUMNS];
  private final float[] voice = new float[PanSpectrum.COLUMNS];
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

  /** Whether a point of the field has the voice's colour. */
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
    tints.voice.enlargeRow(row, voice);
    return voice[column] > 0.5 && image.argb()[row * PanSpectrum.COLUMNS + column] != Theme.WELL;
  }

  /** Whether there is nothing to see. */
  public boolean dark() {
    return dark;
  }

  /**
   * Draws one field against another. Given the same twice, it draws just that.
   *
   * @param seconds how much music the scale has had to adapt to since the last time
   */
  public void render(PanSpectrum input, PanSpectrum output, double seconds) {
    float[] before = inputGlow.of(input);
    float[] after = output.equals(input) ? before : outputGlow.of(output);
    tints.measure(input, output);
    exposure.follow(before, seconds);
    dark = true;
    for (int row = 0; row < PanSpectrum.ROWS; row++) {
      colourRow(row, before, after);
    }
    profile.measure(before, after, seconds, dark);
    image.changed();
    phaseLane.changed();
  }

  private void colourRow(int row, float[] before, float[] after) {
    tints.change.enlargeRow(row, change);
    tints.opposition.enlargeRow(row, opposition);
    tints.voice.enlargeRow(row, voice);
    int[] argb = image.argb();
    int mostOpposed = 0;
    for (int column = 0; column < PanSpectrum.COLUMNS; column++) {
      int cell = row * PanSpectrum.COLUMNS + column;
      int is = exposure.step(after[cell]);
      int either = Math.max(is, exposure.step(before[cell]));
      int colour = Theme.WELL;
      if (either > 0) {
        dark = false;
        int shift = (int) (256 * change[column]);
        int changed = shift < 0 ? Palette.REMOVED.at(either) : Palette.ADDED.at(is);
        int kept =
            Colours.mix256(
                Palette.ENERGY.at(is), Palette.VOICE.at(is), (int) (256 * voice[column]));
        colour = Colours.mix256(kept, changed, Math.abs(shift));
        int opposed = (int) (256 * opposition[column]);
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
}

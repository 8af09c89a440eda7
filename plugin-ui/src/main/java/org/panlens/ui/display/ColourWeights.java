package org.panlens.ui.display;

import org.panlens.internal.analysis.PanSpectrum;

/**
 * Where the output is quieter or louder than the input, where it is out of phase, and where the
 * voice is. These are judged over a neighbourhood, since any single cell's answer is mostly chance.
 */
final class ColourWeights {
  private static final double UNNOTICED_DB = 0.6;
  private static final double FULLY_REMOVED_DB = 9;
  private static final double FULLY_ADDED_DB = 6;

  /** Reverb has a correlation around 0. The colour of opposition starts well below that. */
  private static final double OPPOSED_FROM = 0.3;

  private static final double OPPOSED_FULLY = 0.75;
  private static final double VOICE_FROM = 0.2;
  private static final double VOICE_FULLY = 0.5;

  private static final float TINY = 1e-15f;

  /** From -1 for fully removed to 1 for fully added. */
  final SmoothedGrid change = SmoothedGrid.coarse();

  /** From 0 to 1. */
  final SmoothedGrid opposition = SmoothedGrid.coarse();

  /** From 0 to 1, in the input. */
  final SmoothedGrid voice = SmoothedGrid.coarse();

  private final SmoothedGrid before = SmoothedGrid.coarse();
  private final SmoothedGrid after = SmoothedGrid.coarse();

  void measure(PanSpectrum input, PanSpectrum output) {
    before.smooth(input.total(), 9, 4);
    after.smooth(output.total(), 9, 4);
    opposition.smooth(output.agreement(), 9, 4);
    voice.smooth(input.voice(), 9, 4);
    for (int cell = 0; cell < change.cells.length; cell++) {
      float is = after.cells[cell] + TINY;
      double decibels = 20 * Math.log10(is / (before.cells[cell] + TINY));
      change.cells[cell] =
          ramp(decibels, UNNOTICED_DB, FULLY_ADDED_DB)
              - ramp(-decibels, UNNOTICED_DB, FULLY_REMOVED_DB);
      voice.cells[cell] =
          ramp(voice.cells[cell] / (before.cells[cell] + TINY), VOICE_FROM, VOICE_FULLY);
      opposition.cells[cell] = ramp(-opposition.cells[cell] / is, OPPOSED_FROM, OPPOSED_FULLY);
    }
  }

  private static float ramp(double value, double from, double to) {
    return (float) Math.max(0, Math.min(1, (value - from) / (to - from)));
  }
}

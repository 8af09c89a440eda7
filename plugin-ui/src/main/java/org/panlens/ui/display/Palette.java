package org.panlens.ui.display;

import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Theme;

/** Colours by level, from nothing to the brightest. */
final class Palette {
  static final int STEPS = 256;

  static final Palette ENERGY =
      new Palette(
          Theme.WELL,
          0xFF0A1730,
          0xFF0E2F5C,
          0xFF125690,
          0xFF1C8CC0,
          0xFF4CC8EA,
          0xFFB4F0FC,
          0xFFFFFFFF);
  static final Palette REMOVED =
      new Palette(Theme.WELL, 0xFF16171B, 0xFF2C2D31, 0xFF4A4B50, Theme.REMOVED);
  static final Palette ADDED =
      new Palette(Theme.WELL, 0xFF16260E, 0xFF376018, 0xFF78B838, Theme.ADDED, 0xFFF8FFEC);
  static final Palette VOICE =
      new Palette(
          Theme.WELL,
          0xFF1E0C30,
          0xFF3E125E,
          0xFF661896,
          0xFF9C26D2,
          Theme.VOICE,
          0xFFF0A8FF,
          0xFFFFF0FF);
  static final Palette OUT_OF_PHASE =
      new Palette(Theme.WELL, 0xFF300F12, 0xFF761A1C, 0xFFC83028, Theme.OUT_OF_PHASE, 0xFFFF9C8C);

  private final int[] colours = new int[STEPS];

  private Palette(int... stops) {
    for (int step = 0; step < STEPS; step++) {
      double at = (double) step / STEPS * (stops.length - 1);
      colours[step] = Colours.mix(stops[(int) at], stops[(int) at + 1], at % 1);
    }
  }

  /** The colour of a step, which may lie past either end. */
  int at(int step) {
    return colours[Math.max(0, Math.min(STEPS - 1, step))];
  }
}

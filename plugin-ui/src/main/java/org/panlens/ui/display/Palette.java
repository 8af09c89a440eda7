package org.panlens.ui.display;

import java.util.List;
import java.util.stream.IntStream;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Theme;

/** Colours by level, from nothing to the brightest. */
final class Palette {
  static final int STEPS = 256;

  static final List<Palette> STEMS =
      IntStream.range(0, ColourWeights.STEMS).mapToObj(stem -> glowing(Theme.stem(stem))).toList();
  static final Palette REMOVED =
      new Palette(Theme.WELL, 0xFF16171B, 0xFF2C2D31, 0xFF4A4B50, Theme.REMOVED);
  static final Palette ADDED =
      new Palette(Theme.WELL, 0xFF1A260C, 0xFF405E18, 0xFF7CB036, Theme.ADDED, 0xFFF8FFEC);

  static final Palette OUT_OF_PHASE =
      new Palette(Theme.WELL, 0xFF300F12, 0xFF761A1C, 0xFFC83028, Theme.OUT_OF_PHASE, 0xFFFF9C8C);

  private final int[] colours = new int[STEPS];

  private Palette(int... stops) {
    for (int step = 0; step < STEPS; step++) {
      double at = (double) step / STEPS * (stops.length - 1);
      colours[step] = Colours.mix(stops[(int) at], stops[(int) at + 1], at % 1);
    }
  }

  /** From the background through a colour to nearly white. Darker steps are more saturated. */
  private static Palette glowing(int colour) {
    return new Palette(
        Theme.WELL,
        darkened(colour, 0.2, 1.5),
        darkened(colour, 0.43, 1.45),
        darkened(colour, 0.72, 1.25),
        colour,
        Colours.mix(colour, 0xFFFFFFFF, 0.25),
        Colours.mix(colour, 0xFFFFFFFF, 0.55),
        Colours.mix(colour, 0xFFFFFFFF, 0.88));
  }

  private static int darkened(int colour, double level, double gamma) {
    int dark = 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      double floor = Theme.WELL >> shift & 0xFF;
      double value = Math.pow((colour >> shift & 0xFF) / 255.0, gamma);
      dark |= (int) (floor + (255 - floor) * level * value) << shift;
    }
    return dark;
  }

  /** The colour of a step, which may lie past either end. */
  int at(int step) {
    return colours[Math.max(0, Math.min(STEPS - 1, step))];
  }
}

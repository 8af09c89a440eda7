package org.panlens.bench.train;

import java.util.ArrayList;
import java.util.List;
import org.panlens.bench.train.audio.Dice;
import org.panlens.bench.train.audio.Mix;
import org.panlens.bench.train.audio.Mix.Style;
import org.panlens.bench.train.audio.Source;
import org.panlens.internal.focus.FocusEstimator;
import org.panlens.internal.focus.FocusShape;

/**
 * A zone that a user might put on a mix.
 *
 * @param corner errors below this frequency, in studio bins, count less: as they do to the ear, and
 *     in a zone with a low limit
 */
record Aim(double position, double width, double corner) {
  /** One on each source that has a position, and sometimes one anywhere, most likely empty. */
  static List<Aim> at(Mix mix, Dice dice) {
    boolean produced = mix.style() == Style.PRODUCED;
    List<Aim> aims = new ArrayList<>();
    for (Source source : mix.sources()) {
      if (source.presence() > 0.5) {
        double width = width(produced, dice);
        double miss = dice.chance(0.5) ? 0 : dice.between(-0.2, 0.2) + dice.between(-0.2, 0.2);
        double position = Math.max(-100, Math.min(100, source.position() + miss * width));
        aims.add(new Aim(position, width, corner(produced, dice)));
      }
    }
    if (mix.style() == Style.SPARSE || dice.chance(0.4)) {
      double position = dice.chance(0.15) ? 0 : dice.between(-100, 100);
      aims.add(new Aim(position, width(true, dice), corner(produced, dice)));
    }
    return aims;
  }

  /** How much of a source belongs to the zone. A diffuse one belongs only to a very wide zone. */
  float share(Source source) {
    double breadth = Math.max(0, Math.min(1, (width - 40) / 140));
    double presence = source.presence() + (1 - source.presence()) * breadth;
    return (float) (presence * FocusShape.at(source.position() - position, width));
  }

  /** The weight of an error's power at a frequency in studio bins. */
  float emphasis(double frequency) {
    double square = (frequency + 1) * (frequency + 1);
    return (float) (square / (square + corner * corner));
  }

  private static double width(boolean broad, Dice dice) {
    if (dice.chance(broad ? 0.15 : 0.7)) {
      return dice.ratioBetween(2, 8);
    }
    return dice.chance(0.8)
        ? dice.ratioBetween(8, 50)
        : dice.ratioBetween(50, FocusEstimator.PLAIN_WIDTH);
  }

  private static double corner(boolean produced, Dice dice) {
    return dice.chance(produced ? 0.7 : 0.2) ? dice.ratioBetween(15, 300) : 0;
  }
}

package org.panlens.testing;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.sin;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** A made-up band, whose players all stand at the centre. */
public final class Combo {
  private static final double[] ROOTS = {55, 73.42, 82.41, 61.74};
  private static final double[] CHORD = {277.18, 329.63, 440, 554.37};

  private Combo() {}

  /** The voice, the drums, the bass and a guitar. */
  public static List<Audio> play(double seconds, int rate) {
    Random random = new Random(1);
    Stream<float[]> instruments =
        Stream.<DoubleUnaryOperator>of(time -> drums(time, random), Combo::bass, Combo::guitar)
            .map(
                part ->
                    Audio.samples((int) (seconds * rate), n -> part.applyAsDouble(1.0 * n / rate)));
    return Stream.concat(Stream.of(Singer.sing(seconds, rate, 220, 1)), instruments)
        .map(stem -> Audio.panned(stem, 0))
        .toList();
  }

  /** Kick and snare in turn. */
  private static double drums(double time, Random random) {
    double age = time % 0.3;
    double noise = random.nextGaussian();
    return (int) (time / 0.3) % 2 == 0
        ? 0.5 * exp(-25 * age) * sin(2 * PI * (52 * age + 1.5 * (1 - exp(-60 * age))))
            + 0.1 * exp(-300 * age) * noise
        : exp(-25 * age) * (0.2 * sin(2 * PI * 190 * age) + 0.15 * noise);
  }

  private static double bass(double time) {
    return 0.15 * string(ROOTS[(int) (time / 0.45) % ROOTS.length], time % 0.45, 0.45, 2);
  }

  private static double guitar(double time) {
    double sum = 0;
    for (double hertz : CHORD) {
      sum += 0.06 * string(hertz, time % 0.75, 0.75, 1);
    }
    return sum;
  }

  /** A plucked note, whose harmonics fall by a power of their number. */
  private static double string(double hertz, double age, double length, double darkness) {
    double sum = 0;
    for (int n = 1; n <= 6; n++) {
      sum += exp(-age * (0.5 + 0.5 * n)) * sin(2 * PI * hertz * n * age) / Math.pow(n, darkness);
    }
    return sum * Math.min(1, 100 * Math.min(age, length - age));
  }
}

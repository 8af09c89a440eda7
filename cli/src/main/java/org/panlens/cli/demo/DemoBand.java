package org.panlens.cli.demo;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Ten bars of a synthetic band: a singer and a bass in the centre, the rest to the sides. */
final class DemoBand {
  static final int RATE = 48_000;

  private static final double BEAT = 0.5;
  private static final int BARS = 10;

  /** A minor, F, C and G, a bar each, as MIDI notes. */
  private static final int[][] CHORDS = {{57, 60, 64}, {53, 57, 60}, {55, 60, 64}, {55, 59, 62}};

  private static final int[] ROOTS = {33, 29, 36, 31};
  private static final int[][] TUNE = {
    {57, 60, 64, 62}, {60, 57, 60, 65}, {64, 60, 67, 64}, {62, 59, 55, 59}
  };

  private final float[][] mix = new float[2][(int) ((4 * BARS * BEAT + 0.5) * RATE)];
  private final Random random = new Random(1);
  private final DemoSinger singer = new DemoSinger(RATE, hertz(TUNE[0][0]));

  private DemoBand() {}

  /** The left and the right channel. */
  static float[][] play(boolean withSinger) {
    DemoBand band = new DemoBand();
    for (int beat = 0; beat < 4 * BARS; beat++) {
      band.playBeat(beat * BEAT, beat / 4 % CHORDS.length, beat % 4);
      if (withSinger) {
        band.sing(beat * BEAT, beat / 4 % CHORDS.length, beat % 4);
      }
    }
    return band.mix;
  }

  private void sing(double time, int bar, int beat) {
    float[] syllable = singer.sing(hertz(TUNE[bar][beat]), bar + beat, BEAT);
    add(time, BEAT, 0, t -> 0.1 * syllable[(int) Math.round(t * RATE)]);
  }

  private void playBeat(double time, int bar, int beat) {
    add(time, BEAT, 0, pluck(hertz(ROOTS[bar]), 0.13, 2));
    if (beat % 2 == 0) {
      add(time, 0.25, 0, DemoBand::kick);
      // A little sharp: in perfect tune its partials would lock to the others' and sit between
      // them.
      for (int note : CHORDS[bar]) {
        add(time, 2 * BEAT, 55, organ(1.006 * hertz(note + 12)));
      }
    }
    for (int half = 0; half < 2; half++) {
      double at = time + half * BEAT / 2;
      add(at, 0.7, -60, pluck(hertz(CHORDS[bar][(2 * beat + half) % 3]), 0.08, 14));
      add(at, 0.12, 85, hiHat(half == 1 ? 0.07 : 0.04));
    }
  }

  /** Adds a sound, given by the time since its start, under the cos/sin pan law. */
  private void add(double time, double seconds, double position, DoubleUnaryOperator sound) {
    double angle = (position + 100) / 200 * Math.PI / 2;
    for (int i = 0, start = (int) (time * RATE); i < seconds * RATE; i++) {
      double t = (double) i / RATE;
      double sample =
          sound.applyAsDouble(t) * Math.min(1, Math.min(t / 0.003, (seconds - t) / 0.03));
      mix[0][start + i] += (float) (sample * Math.cos(angle));
      mix[1][start + i] += (float) (sample * Math.sin(angle));
    }
  }

  /** Higher partials die sooner. */
  private static DoubleUnaryOperator pluck(double hertz, double level, int count) {
    double[] levels = new double[count];
    for (int n = 1; n <= count; n++) {
      levels[n - 1] = level / n;
    }
    return t -> Math.exp(-2 * t) * partials(hertz * t, levels, Math.exp(-t));
  }

  private static DoubleUnaryOperator organ(double hertz) {
    double[] levels = {0.03, 0.02, 0.015, 0.01, 0, 0.006, 0, 0.005};
    return t -> Math.min(1, t / 0.02) * partials(hertz * t, levels, 1);
  }

  private static double kick(double t) {
    return 0.25 * Math.exp(-16 * t) * Math.sin(2 * Math.PI * (48 * t - 2 * Math.expm1(-35 * t)));
  }

  private DoubleUnaryOperator hiHat(double level) {
    double[] last = {0};
    return t -> {
      double previous = last[0];
      last[0] = random.nextDouble();
      return level * Math.exp(-35 * t) * (last[0] - previous);
    };
  }

  /** A harmonic series after so many cycles, each partial weakened by {@code tilt} once more. */
  private static double partials(double cycles, double[] levels, double tilt) {
    double sum = 0;
    double weight = 1;
    for (int n = 1; n <= levels.length; n++, weight *= tilt) {
      sum += weight * levels[n - 1] * Math.sin(2 * Math.PI * n * cycles);
    }
    return sum;
  }

  private static double hertz(int note) {
    return 440 * Math.pow(2, (note - 69) / 12.0);
  }
}

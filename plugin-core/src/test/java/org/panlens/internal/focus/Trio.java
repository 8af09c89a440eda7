package org.panlens.internal.focus;

import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;

import org.panlens.Processor;
import org.panlens.testing.Audio;

/** Three players whose partials keep colliding: the same music at any rate. */
record Trio(int rate, Audio left, Audio middle, Audio right) {
  static final String ON_THE_MIDDLE = " zone1.position=R10 zone1.width=4 zone1.solo=on";

  static Trio at(int rate, int seconds) {
    return new Trio(
        rate,
        panned(play(rate, seconds, 0.53, 111, 166, 124.5, 148), -50),
        panned(play(rate, seconds, 0.29, 218, 327, 291, 245, 436), 10),
        panned(play(rate, seconds, 0.41, 277, 185, 370, 164.5), 70));
  }

  /** Plucked notes, with some vibrato. Notes in perfect tune would fuse into phantom sources. */
  private static float[] play(int rate, int seconds, double beat, double... notes) {
    return samples(
        seconds * rate,
        n -> {
          double time = (double) n / rate;
          double age = time % beat;
          double hertz = notes[(int) (time / beat) % notes.length];
          double angle = 2 * Math.PI * hertz * (age + 2e-4 * Math.sin(80 * beat * time));
          double twiceCos = 2 * Math.cos(angle);
          double partial = Math.sin(angle);
          double below = 0;
          double sum = 0;
          for (int number = 1; number <= 12; number++) {
            sum += number * hertz < 3800 ? partial / number : 0;
            double above = twiceCos * partial - below;
            below = partial;
            partial = above;
          }
          return 0.1 * sum * Math.min(1, 200 * Math.min(age, beat - age)) / (1 + 8 * age);
        });
  }

  Audio mix() {
    return left.plus(middle).plus(right);
  }

  Audio through(String settings) {
    return mix().through(new Processor(rate, Audio.settings(settings)));
  }

  /** The error of the middle player, soloed, in decibels. */
  double error(String settings) {
    return error(through(ON_THE_MIDDLE + " " + settings), middle);
  }

  /** Leaves out the first second, in which Focus finds the sources. */
  double error(Audio output, Audio wanted) {
    return output.slice(rate, output.length()).errorAgainst(wanted.slice(rate, wanted.length()));
  }
}

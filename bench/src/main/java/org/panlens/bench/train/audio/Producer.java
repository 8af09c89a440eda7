package org.panlens.bench.train.audio;

/** Places a stem as on a record: voice, bass and drums near the centre, and most else wide. */
final class Producer {
  private Producer() {}

  static Source place(Role role, float[] audio, Dice dice) {
    return switch (role) {
      case VOICE -> voice(audio, dice);
      case BASS -> dice.chance(0.75) ? point(audio, 0, dice) : wide(audio, 0, -16, -6, dice);
      case DRUMS -> dice.chance(0.3) ? point(audio, 0, dice) : wide(audio, 0, -20, -3, dice);
      default -> {
        if (dice.chance(0.2)) {
          yield point(audio, dice.between(-100, 100), dice);
        }
        double position = dice.chance(0.7) ? dice.between(-12, 12) : dice.between(-60, 60);
        yield wide(audio, position, -15, 0, dice);
      }
    };
  }

  /** A voice's doubling and ambience are part of it, as its reverb is. */
  private static Source voice(float[] audio, Dice dice) {
    Source source = point(audio, 0, dice);
    if (dice.chance(0.4)) {
      source.addSide(side(audio, dice), dice.decibels(-32, -12));
    }
    return source;
  }

  private static Source point(float[] audio, double position, Dice dice) {
    double slip = position == 0 && dice.chance(0.3) ? dice.between(-8, 8) : 0;
    return Source.panned(audio, position + slip, 1);
  }

  private static Source wide(float[] audio, double position, double least, double most, Dice dice) {
    double sideDecibels = dice.between(least, most);
    double presence = Math.max(0, Math.min(1, (-14 - sideDecibels) / 6));
    Source source = Source.panned(audio, position, presence);
    source.addSide(side(audio, dice), Math.pow(10, sideDecibels / 20));
    return source;
  }

  /** A signal as loud as the audio, such as a chorus, a room or a pair of microphones gives. */
  private static float[] side(float[] audio, Dice dice) {
    float[] side =
        switch (dice.below(4)) {
          case 0 -> Effects.delayed(audio, dice);
          case 1 -> Effects.scattered(audio, dice);
          case 2 -> new Reverb(dice.ratioBetween(0.05, 0.3), dice).of(audio, 1)[0];
          default -> new Reverb(dice.ratioBetween(0.3, 2), dice).of(audio, 1)[0];
        };
    Effects.level(side, Effects.rms(audio));
    return side;
  }
}

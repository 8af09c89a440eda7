package org.panlens.bench.train.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;
import org.panlens.bench.command.Tool;
import org.panlens.bench.train.audio.Composer.Note;

/** A singer, modelled as a source and its formants, and a speaker, who is eSpeak NG. */
final class Voices {
  private static final int CONTROL_PERIOD = 64;
  private static final int WAV_HEADER = 44;
  private static final List<String> SPEAKERS =
      List.of("m1", "m2", "m3", "m4", "m7", "f1", "f2", "f3", "f4", "f5", "klatt", "klatt2");
  private static final List<String> ONSETS =
      List.of("b", "d", "f", "g", "h", "k", "l", "m", "n", "r", "s", "sh", "st", "t", "w", "y");
  private static final List<String> RHYMES =
      List.of("a", "ay", "ee", "o", "oo", "ow", "ine", "all", "ove", "ight", "ing", "ess", "are");

  private Voices() {}

  static float[] sing(List<Note> notes, Dice dice) {
    float[] out = new float[Song.LENGTH];
    double size = dice.between(0.9, 1.25);
    double vibrato = dice.between(0, 0.035);
    double speed = dice.between(29, 41);
    double breath = dice.ratioBetween(0.02, 0.4);
    double unsteadiness = dice.ratioBetween(0.002, 0.012);
    for (Note note : notes) {
      int start = (int) (note.start() * Song.RATE);
      int count = Math.min((int) ((note.length() + 0.03) * Song.RATE), out.length - start);
      double[] from = vowel(size, dice);
      double[] to = vowel(size, dice);
      Filter[] formants = {new Filter(), new Filter(), new Filter(), new Filter()};
      double scoop = dice.between(-0.15, 0.08);
      double fall = dice.between(-0.12, 0.04);
      double attack = dice.ratioBetween(0.01, 0.08);
      double phase = 0;
      double step = 0;
      double wander = dice.between(-0.015, 0.015);
      for (int i = 0; i < count; i++) {
        double time = (double) i / Song.RATE;
        double left = (double) (count - i) / Song.RATE;
        if (i % CONTROL_PERIOD == 0) {
          wander = 0.99 * wander + 0.25 * unsteadiness * dice.noise();
          double glide = scoop * Math.exp(-time / 0.05) + fall * Math.exp(-left / 0.05);
          double swing = vibrato * Math.min(1, 3 * time) * Math.sin(speed * time);
          step = note.hertz() * (1 + glide + swing + wander) / Song.RATE;
          for (int f = 0; f < formants.length; f++) {
            formants[f].tune(from[f] + (to[f] - from[f]) * i / count, 4 + 3 * f);
          }
        }
        double level = note.strength() * Math.min(1, Math.min(time / attack, left / 0.05));
        phase += phase + step >= 1 ? step - 1 : step;
        double source = Synthesizer.saw(phase, step) + breath * phase * dice.noise();
        double sound = 0.08 * source;
        for (int f = 0; f < formants.length; f++) {
          sound += (f % 2 == 0 ? 1 : -0.8) * formants[f].band(source);
        }
        out[start + i] += (float) (level * sound);
      }
      if (dice.chance(0.45)) {
        addConsonant(out, start, dice);
      }
    }
    return out;
  }

  static float[] speak(Dice dice) {
    StringBuilder text = new StringBuilder();
    for (int syllable = 0; syllable < 70; syllable++) {
      text.append(dice.oneOf(ONSETS)).append(dice.oneOf(RHYMES));
      text.append(dice.chance(0.08) ? ", " : dice.chance(0.7) ? " " : "");
    }
    String voice = "-ven+" + dice.oneOf(SPEAKERS);
    String pace = "-s" + (90 + dice.below(130));
    String pitch = "-p" + (30 + dice.below(70));
    byte[] wav = Tool.run(List.of("espeak-ng", "--stdout", voice, pace, pitch, text.toString()));
    ShortBuffer speech =
        ByteBuffer.wrap(wav, WAV_HEADER, wav.length - WAV_HEADER)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asShortBuffer();
    // It speaks at half the song's rate. The images of a plain interpolation stand in for the air.
    float[] out = new float[Song.LENGTH];
    for (int i = 0; i < out.length && i / 2 + 1 < speech.limit(); i++) {
      out[i] = (speech.get(i / 2) + speech.get((i + 1) / 2)) / 65536f;
    }
    return out;
  }

  private static double[] vowel(double size, Dice dice) {
    return new double[] {
      size * dice.between(280, 800),
      size * dice.between(850, 2200),
      size * dice.between(2400, 2900),
      size * dice.between(3300, 3900)
    };
  }

  private static void addConsonant(float[] out, int end, Dice dice) {
    int count = Math.min(end, (int) (dice.between(0.02, 0.12) * Song.RATE));
    Filter filter = new Filter().tune(dice.ratioBetween(2000, 9000), dice.between(1, 3));
    double level = dice.ratioBetween(0.05, 0.6);
    for (int i = 0; i < count; i++) {
      double envelope = level * Math.sin(Math.PI * i / count);
      out[end - count + i] += (float) (envelope * filter.band(dice.noise()));
    }
  }
}

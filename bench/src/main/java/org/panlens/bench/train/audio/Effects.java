package org.panlens.bench.train.audio;

import java.util.Arrays;

/** What an engineer does to a mono track, with random settings. All of it works in place. */
final class Effects {
  private Effects() {}

  static double rms(float[] audio) {
    double sum = 0;
    for (float sample : audio) {
      sum += sample * sample;
    }
    return Math.sqrt(sum / audio.length);
  }

  static void level(float[] audio, double rms) {
    float gain = (float) (rms / (rms(audio) + 1e-12));
    for (int i = 0; i < audio.length; i++) {
      audio[i] *= gain;
    }
  }

  static void add(float[] to, float[] audio, double gain) {
    float factor = (float) gain;
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * audio[i];
    }
  }

  static void equalise(float[] audio, Dice dice) {
    Filter bell = new Filter().tune(dice.ratioBetween(100, 5000), dice.between(0.5, 2));
    Filter shelf = new Filter().tune(dice.ratioBetween(300, 5000), 0.5);
    double boost = dice.decibels(-9, 9) - 1;
    double treble = dice.decibels(-7, 11);
    for (int i = 0; i < audio.length; i++) {
      double shaped = audio[i] + boost * bell.band(audio[i]);
      audio[i] = (float) (treble * shaped + (1 - treble) * shelf.low(shaped));
    }
  }

  /** An overdriven amplifier and its cabinet. */
  static void distort(float[] audio, Dice dice) {
    level(audio, dice.ratioBetween(0.5, 15));
    Filter cabinet = new Filter().tune(dice.ratioBetween(2500, 8000), 1);
    Filter coupling = new Filter().tune(dice.ratioBetween(30, 120), 0.7);
    for (int i = 0; i < audio.length; i++) {
      double driven = audio[i] + 0.2;
      audio[i] = (float) coupling.high(cabinet.low(driven / (1 + Math.abs(driven)) - 0.2 / 1.2));
    }
  }

  static void compress(float[] audio, Dice dice) {
    level(audio, 1);
    float threshold = dice.decibels(-16, 0);
    float release = (float) (1 - 1 / (dice.ratioBetween(0.03, 0.3) * Song.RATE));
    float envelope = 1;
    for (int i = 0; i < audio.length; i++) {
      envelope = release * envelope + 0.01f * Math.max(0, Math.abs(audio[i]) - envelope) + 1e-20f;
      audio[i] /= (float) Math.sqrt(threshold + envelope);
    }
  }

  static void echo(float[] audio, Dice dice) {
    int delay = (int) (dice.between(0.08, 0.4) * Song.RATE);
    float feedback = dice.decibels(-18, -7);
    for (int i = delay; i < audio.length; i++) {
      audio[i] += feedback * audio[i - delay];
    }
  }

  /** A copy behind a slowly swinging delay: a chorus's voice, or a far microphone. */
  static float[] delayed(float[] audio, Dice dice) {
    double delay = dice.ratioBetween(0.0005, 0.025) * Song.RATE;
    double depth = dice.chance(0.5) ? 0 : Math.min(0.5 * delay, 80);
    double speed = 2 * dice.between(0.2, 1.5) / Song.RATE;
    float[] out = new float[audio.length];
    for (int i = (int) (delay + depth) + 2; i < out.length; i++) {
      double cycle = i * speed / 2;
      double at = i - delay - depth * (4 * Math.abs(cycle - Math.rint(cycle)) - 1);
      int whole = (int) at;
      out[i] = audio[whole] + (float) (at - whole) * (audio[whole + 1] - audio[whole]);
    }
    return out;
  }

  /** A few early reflections, which give each partial a level and a phase of its own. */
  static float[] scattered(float[] audio, Dice dice) {
    float[] out = new float[audio.length];
    double longest = dice.ratioBetween(0.001, 0.02) * Song.RATE;
    for (int reflection = 0; reflection < 5; reflection++) {
      int delay = (int) dice.between(0, longest);
      float gain = dice.noise();
      for (int i = delay; i < out.length; i++) {
        out[i] += gain * audio[i - delay];
      }
    }
    return out;
  }

  /** The track plays only in part of the song. */
  static void pause(float[] audio, Dice dice) {
    int fade = Song.RATE / 20;
    int count = (int) (dice.between(0.15, 0.5) * audio.length);
    int start = fade + dice.below(audio.length - count - 2 * fade);
    Arrays.fill(audio, start, start + count, 0);
    for (int i = 0; i < fade; i++) {
      audio[start - 1 - i] *= (float) i / fade;
      audio[start + count + i] *= (float) i / fade;
    }
  }

  static float[] noise(int length, Dice dice) {
    float[] out = new float[length];
    float keep = dice.chance(0.4) ? 0 : (float) (1 - dice.ratioBetween(0.01, 0.5));
    float state = 0;
    for (int i = 0; i < length; i++) {
      state = keep * state + dice.noise();
      out[i] = state;
    }
    level(out, 1);
    return out;
  }
}

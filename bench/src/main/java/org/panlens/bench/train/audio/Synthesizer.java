package org.panlens.bench.train.audio;

import java.util.List;
import org.panlens.bench.train.audio.Composer.Note;

/** The sounds of electronic music: filtered, detuned oscillators, and a drum machine. */
final class Synthesizer {
  private static final int CONTROL_PERIOD = 32;

  private Synthesizer() {}

  static float[] tones(List<Note> notes, Dice dice) {
    float[] out = new float[Song.LENGTH];
    int oscillators = dice.oneOf(1, 1, 2, 3, 5);
    double detune = dice.ratioBetween(0.001, 0.012);
    double squareness = dice.chance(0.5) ? 0 : 1;
    double attack = dice.ratioBetween(0.001, 0.15);
    double decay = dice.ratioBetween(0.08, 6);
    double release = dice.ratioBetween(0.01, 0.25);
    double brightness = dice.ratioBetween(1, 30);
    double sweep = dice.between(0, 5);
    double quality = dice.ratioBetween(0.6, 3);
    for (Note note : notes) {
      int start = (int) (note.start() * Song.RATE);
      int count = Math.min((int) ((note.length() + 4 * release) * Song.RATE), out.length - start);
      float[] raw = new float[count];
      for (int i = 0; i < oscillators; i++) {
        double step = note.hertz() * (1 + detune * (i - (oscillators - 1) / 2.0)) / Song.RATE;
        double phase = dice.between(0, 1);
        addSaw(raw, step, phase, 1);
        addSaw(raw, step, (phase + 0.5) % 1, -squareness);
      }
      Filter filter = new Filter();
      double level = 0;
      double slope = 0;
      for (int i = 0; i < count; i++) {
        if (i % CONTROL_PERIOD == 0) {
          double time = (double) (i + CONTROL_PERIOD) / Song.RATE;
          double fall = Math.exp(-time / decay - Math.max(0, time - note.length()) / release);
          slope = (note.strength() * Math.min(1, time / attack) * fall - level) / CONTROL_PERIOD;
          filter.tune(note.hertz() * brightness * (1 + sweep * fall * fall), quality);
        }
        level += slope;
        out[start + i] += (float) (level * filter.low(raw[i]));
      }
    }
    return out;
  }

  /** One made-up sample a key, so that every hit is the same, as in a drum machine. */
  static float[] drums(List<Note> notes, Dice dice) {
    float[] out = new float[Song.LENGTH];
    float[][] samples = new float[128][];
    for (Note note : notes) {
      if (samples[note.key()] == null) {
        samples[note.key()] = drum(note.key(), dice);
      }
      float[] sample = samples[note.key()];
      int start = (int) (note.start() * Song.RATE);
      for (int i = 0; i < sample.length && start + i < out.length; i++) {
        out[start + i] += (float) note.strength() * sample[i];
      }
    }
    return out;
  }

  /** A sawtooth whose steps are rounded off against aliasing. */
  static double saw(double phase, double step) {
    double after = Math.max(0, 1 - phase / step);
    double before = Math.max(0, 1 - (1 - phase) / step);
    return 2 * phase - 1 + after * after - before * before;
  }

  private static void addSaw(float[] out, double step, double startPhase, double gain) {
    double phase = startPhase;
    for (int i = 0; i < out.length && gain != 0; i++) {
      double value = phase < step || phase > 1 - step ? saw(phase, step) : 2 * phase - 1;
      out[i] += (float) (gain * value);
      phase += phase + step >= 1 ? step - 1 : step;
    }
  }

  private static float[] drum(int key, Dice dice) {
    boolean kick = key <= 36;
    boolean snare = !kick && key <= 41;
    double hertz = kick ? dice.between(40, 70) : dice.ratioBetween(150, snare ? 260 : 900);
    double tone = kick ? 1.5 : snare || dice.chance(0.2) ? dice.between(0, 1) : 0;
    double toneDecay = kick ? dice.ratioBetween(0.04, 0.3) : dice.ratioBetween(0.015, 0.08);
    double noiseDecay = kick ? 0.005 : dice.ratioBetween(0.01, 0.15);
    double colour = kick || snare ? dice.ratioBetween(900, 5000) : dice.ratioBetween(4000, 13000);
    double drop = dice.between(0.3, kick ? 4 : 1);
    Filter filter = new Filter().tune(colour, dice.ratioBetween(0.5, 3));
    float[] sample = new float[(int) (7 * Math.max(toneDecay, noiseDecay) * Song.RATE)];
    double phase = 0;
    for (int i = 0; i < sample.length; i++) {
      double time = (double) i / Song.RATE;
      phase += 2 * Math.PI * hertz * (1 + drop * Math.exp(-time / 0.02)) / Song.RATE;
      double noise = 2 * filter.band(dice.noise()) * Math.exp(-time / noiseDecay);
      sample[i] = (float) (noise + tone * Math.sin(phase) * Math.exp(-time / toneDecay));
    }
    return sample;
  }
}

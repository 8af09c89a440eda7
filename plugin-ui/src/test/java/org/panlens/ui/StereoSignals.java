package org.panlens.ui;

import java.util.Arrays;
import java.util.Random;
import org.panlens.internal.stems.StemLevels;

/** Stereo test signals, a second long, as left and right. */
final class StereoSignals {
  private StereoSignals() {}

  /** Noises at some positions, which take turns. */
  static float[][] sources(double... positions) {
    Random random = new Random(1);
    float[][] stereo = new float[2][FakeHost.RATE];
    for (int n = 0; n < FakeHost.RATE; n++) {
      double angle = (positions[n * positions.length / FakeHost.RATE] + 100) * Math.PI / 400;
      double sample = 0.1 * random.nextGaussian();
      stereo[0][n] = (float) (sample * Math.cos(angle));
      stereo[1][n] = (float) (sample * Math.sin(angle));
    }
    return stereo;
  }

  /** Three sung vowels at a position, each sliding up to its note, over a bass at the centre. */
  static float[][] song(double position) {
    double[][] vowels = {{700, 1150}, {420, 2000}, {560, 900}};
    double angle = (position + 100) * Math.PI / 400;
    float[][] stereo = new float[2][FakeHost.RATE];
    double phase = 0;
    for (int n = 0; n < FakeHost.RATE; n++) {
      double time = (double) n / FakeHost.RATE;
      int note = (int) (3 * time);
      double along = 3 * time - note;
      double pitch =
          (220 + 27 * note) * (1 - 0.11 * Math.exp(-7 * along) + 0.02 * Math.sin(35 * time));
      phase += 2 * Math.PI * pitch / FakeHost.RATE;
      double voice = 0;
      for (int partial = 1; partial <= 14; partial++) {
        double level = 0.04 * Math.min(1, 12 * along * (1 - along)) / partial;
        for (double formant : new double[] {vowels[note][0] - 150 * along, vowels[note][1], 2500}) {
          double ratio = partial * pitch / formant;
          level /= Math.hypot(1 - ratio * ratio, 130 * ratio / formant);
        }
        voice += level * Math.sin(partial * phase);
      }
      double bass = 0.05 * Math.sin(2 * Math.PI * 60 * time);
      stereo[0][n] = (float) (bass + voice * Math.cos(angle));
      stereo[1][n] = (float) (bass + voice * Math.sin(angle));
    }
    return stereo;
  }

  /** The levels of that song's true stems, roughly. */
  static StemLevels songStems(double position) {
    StemLevels levels = new StemLevels();
    double angle = (position + 100) * Math.PI / 400;
    for (int band = StemLevels.bandOf(200); band < StemLevels.BANDS; band++) {
      levels.powers()[band] = (float) (1e-4 * Math.pow(Math.cos(angle), 2));
      levels.powers()[StemLevels.BANDS + band] = (float) (1e-4 * Math.pow(Math.sin(angle), 2));
    }
    for (int row : new int[] {4, 5}) { // the bass's two channels
      int start = row * StemLevels.BANDS;
      Arrays.fill(levels.powers(), start, start + StemLevels.bandOf(200), 1e-4f);
    }
    return levels;
  }

  /** Unrelated noise in each channel. */
  static float[][] reverb() {
    Random random = new Random(2);
    float[][] stereo = new float[2][FakeHost.RATE];
    for (int n = 0; n < 2 * FakeHost.RATE; n++) {
      stereo[n % 2][n / 2] = (float) (0.1 * random.nextGaussian());
    }
    return stereo;
  }

  static float[][] scaled(float[][] stereo, float leftGain, float rightGain) {
    float[][] scaled = new float[2][stereo[0].length];
    for (int n = 0; n < stereo[0].length; n++) {
      scaled[0][n] = leftGain * stereo[0][n];
      scaled[1][n] = rightGain * stereo[1][n];
    }
    return scaled;
  }
}

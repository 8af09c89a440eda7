package org.panlens.ui;

import java.util.Random;

/** Stereo test signals, a second long, as left and right. */
final class Signals {
  private Signals() {}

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

package org.panlens.cli.pack;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;

/** Stem files for the commands, and the measure of what comes back. */
final class TestStems {
  static final int RATE = 44_100;
  static final int LENGTH = 2 * RATE;

  private TestStems() {}

  /** Noise through a resonator whose pitch steps four times a second. */
  static Sound make(int seed, int channels, int length) {
    Random random = new Random(7919L * seed);
    float[][] samples = new float[channels][length];
    for (float[] channel : samples) {
      double coefficient = 0;
      double last = 0;
      double before = 0;
      for (int n = 0; n < length; n++) {
        if (n % (RATE / 4) == 0) {
          coefficient = 2 * 0.995 * Math.cos(0.03 + 0.1 * random.nextDouble());
        }
        double next = coefficient * last - 0.995 * 0.995 * before + 5e-4 * random.nextGaussian();
        before = last;
        last = next;
        channel[n] = (float) (next + 5e-4 * random.nextGaussian());
      }
    }
    return new Sound(
        new AudioFormat(RATE, channels, Encoding.FLOAT, length), samples[0], samples[channels - 1]);
  }

  /** Silence, then the sound with a gain on each channel. */
  static Sound placed(Sound sound, int delay, double leftGain, double rightGain) {
    int length = delay + sound.left.length;
    Sound placed =
        new Sound(
            new AudioFormat(RATE, 2, Encoding.FLOAT, length), new float[length], new float[length]);
    for (int n = delay; n < length; n++) {
      placed.left[n] = (float) (leftGain * sound.left[n - delay]);
      placed.right[n] = (float) (rightGain * sound.right[n - delay]);
    }
    return placed;
  }

  /** The image SDR of a file in decibels. What is wanted is silent after its end. */
  static double sdr(Sound wanted, Path file) {
    Sound got = Sound.read(file);
    float[] left = Arrays.copyOf(wanted.left, got.left.length);
    float[] right = Arrays.copyOf(wanted.right, got.left.length);
    double signal = 0;
    double error = 0;
    for (int n = 0; n < left.length; n++) {
      signal += Math.pow(left[n], 2) + Math.pow(right[n], 2);
      error += Math.pow(left[n] - got.left[n], 2) + Math.pow(right[n] - got.right[n], 2);
    }
    return 10 * Math.log10(signal / error);
  }
}

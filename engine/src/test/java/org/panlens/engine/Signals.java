package org.panlens.engine;

import java.util.Arrays;
import java.util.Random;
import org.panlens.Processor;
import org.panlens.hosts.Script;

/** Test signals, and what the plugin should make of them. */
final class Signals {
  static final int RATE = 48_000;

  private Signals() {}

  /** Noise at the centre, with some more in each channel. */
  static float[][] noise(int frames, long seed) {
    Random random = new Random(seed);
    float[][] stereo = new float[2][frames];
    for (int i = 0; i < frames; i++) {
      float centre = 0.4f * (random.nextFloat() - 0.5f);
      stereo[0][i] = centre + 0.2f * (random.nextFloat() - 0.5f);
      stereo[1][i] = centre + 0.2f * (random.nextFloat() - 0.5f);
    }
    return stereo;
  }

  /** A second of a centred tone, which loops without a seam. */
  static float[][] tone(int hertz, float peak) {
    float[] channel = new float[RATE];
    for (int i = 0; i < RATE; i++) {
      channel[i] = (float) (peak * Math.sin(2 * Math.PI * hertz * i / RATE));
    }
    return new float[][] {channel, channel};
  }

  /** Bursts of centred noise, either mostly low or mostly high. */
  static float[][] bursts(boolean low, int frames) {
    Random random = new Random(low ? 1 : 2);
    float[] channel = new float[frames];
    double smooth = 0;
    double level = 0;
    for (int i = 0; i < frames; i++) {
      double white = random.nextDouble() - 0.5;
      smooth += (low ? 0.02 : 0.5) * (white - smooth);
      level = i % 7000 == 0 ? random.nextDouble() : 0.9997 * level;
      channel[i] = (float) (level * (low ? 3 * smooth : 0.5 * (white - smooth)));
    }
    return new float[][] {channel, channel};
  }

  static float[][] sum(float[][] a, float[][] b) {
    float[][] sum = new float[2][a[0].length];
    for (int i = 0; i < 2 * a[0].length; i++) {
      sum[i % 2][i / 2] = a[i % 2][i / 2] + b[i % 2][i / 2];
    }
    return sum;
  }

  static float[][] first(float[][] stereo, int frames) {
    return new float[][] {Arrays.copyOf(stereo[0], frames), Arrays.copyOf(stereo[1], frames)};
  }

  /** The left channel's error, as a fraction of the reference's level. */
  static double distance(float[][] stereo, float[][] reference) {
    double error = 0;
    double energy = 0;
    for (int i = 0; i < reference[0].length; i++) {
      error += Math.pow(stereo[0][i] - reference[0][i], 2);
      energy += Math.pow(reference[0][i], 2);
    }
    return Math.sqrt(error / energy);
  }

  /** The processor's own output under a script, later by the shim's slack. */
  static float[][] expected(Processor processor, Script script, float[][] input) {
    int frames = input[0].length;
    float[][] output = new float[2][frames];
    int done = 0;
    for (Script.Change change : script.changes()) {
      int until = (int) Math.min(change.frame(), frames);
      processor.process(input[0], input[1], output[0], output[1], done, until - done);
      processor.set(change.parameter(), change.value());
      done = until;
    }
    processor.process(input[0], input[1], output[0], output[1], done, frames - done);
    return delayed(output, processor.latency() / 4);
  }

  static float[][] delayed(float[][] stereo, int delay) {
    float[][] later = new float[2][stereo[0].length];
    for (int c = 0; c < 2; c++) {
      System.arraycopy(stereo[c], 0, later[c], delay, later[c].length - delay);
    }
    return later;
  }

  static float[][] join(float[][] first, float[][] second) {
    float[][] both = new float[2][];
    for (int c = 0; c < 2; c++) {
      both[c] = Arrays.copyOf(first[c], first[c].length + second[c].length);
      System.arraycopy(second[c], 0, both[c], first[c].length, second[c].length);
    }
    return both;
  }

  /** The first frame that differs in any bit, or -1. */
  static int firstDifference(float[][] a, float[][] b) {
    int left = Arrays.mismatch(a[0], b[0]);
    return left >= 0 ? left : Arrays.mismatch(a[1], b[1]);
  }
}

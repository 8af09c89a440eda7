package org.panlens.audio;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/** A whole audio file in memory. */
public final class Sound {
  public final AudioFormat format;
  public final float[] left;
  public final float[] right;

  public Sound(AudioFormat format, float[] left, float[] right) {
    this.format = format;
    this.left = left;
    this.right = right;
  }

  /** Noise that reaches full scale on both sides, different in each channel. */
  public static Sound noise(int frames, int channels, Encoding encoding) {
    Random random = new Random(1);
    float[][] samples = new float[channels][frames];
    for (float[] channel : samples) {
      for (int n = 0; n < frames; n++) {
        channel[n] = n < 2 ? 2 * n - 1 : random.nextFloat(-1, 1);
      }
    }
    return new Sound(
        new AudioFormat(44_100, channels, encoding, frames), samples[0], samples[channels - 1]);
  }

  public static Sound read(Path file) {
    try (AudioReader reader = AudioReader.open(file)) {
      float[] left = new float[1 << 20];
      float[] right = new float[left.length];
      int frames = reader.read(left, right, left.length);
      return new Sound(reader.format(), Arrays.copyOf(left, frames), Arrays.copyOf(right, frames));
    }
  }

  public Path write(Path file) {
    try (AudioWriter writer = AudioWriter.create(file, format)) {
      writer.write(left, right, 0, left.length);
      writer.commit();
    }
    return file;
  }

  public double rms() {
    double sum = 0;
    for (int n = 0; n < left.length; n++) {
      sum += (double) left[n] * left[n] + (double) right[n] * right[n];
    }
    return Math.sqrt(sum / (2 * left.length));
  }
}

package org.panlens.dist;

import java.nio.file.Path;
import java.util.Random;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.Encoding;

/** Stereo test signals, their files, and measures of them. */
final class Sounds {
  static final int RATE = 48_000;

  private Sounds() {}

  /** Sines under the cos/sin pan law, from pairs of a frequency and a position. */
  static float[][] tones(int frames, double... pairs) {
    float[][] audio = new float[2][frames];
    for (int pair = 0; pair < pairs.length; pair += 2) {
      double angle = (pairs[pair + 1] + 100) / 200 * Math.PI / 2;
      for (int i = 0; i < frames; i++) {
        double sample = 0.1 * Math.sin(2 * Math.PI * pairs[pair] * i / RATE);
        audio[0][i] += (float) (sample * Math.cos(angle));
        audio[1][i] += (float) (sample * Math.sin(angle));
      }
    }
    return audio;
  }

  /** Partly correlated, so that there is something at every position. */
  static float[][] noise(int frames) {
    Random random = new Random(1);
    float[][] audio = new float[2][frames];
    for (int i = 0; i < frames; i++) {
      double common = random.nextGaussian();
      audio[0][i] = (float) (0.05 * (common + random.nextGaussian()));
      audio[1][i] = (float) (0.05 * (common + random.nextGaussian()));
    }
    return audio;
  }

  /** The level in dB of one of {@link #tones}' sines, over 50 ms around a time. */
  static double level(float[][] audio, double hertz, double seconds) {
    int length = RATE / 20;
    int from = (int) (seconds * RATE) - length / 2;
    double power = 0;
    for (float[] channel : audio) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < length; i++) {
        double windowed = channel[from + i] * (1 - Math.cos(2 * Math.PI * i / length));
        re += windowed * Math.cos(2 * Math.PI * hertz * i / RATE);
        im += windowed * Math.sin(2 * Math.PI * hertz * i / RATE);
      }
      power += re * re + im * im;
    }
    return 20 * Math.log10(Math.sqrt(power) * 2 / length / 0.1);
  }

  static double largestDifference(float[][] a, float[][] b) {
    double largest = a[0].length == b[0].length ? 0 : Double.POSITIVE_INFINITY;
    for (int channel = 0; channel < 2; channel++) {
      for (int i = 0; i < Math.min(a[0].length, b[0].length); i++) {
        largest = Math.max(largest, Math.abs(a[channel][i] - b[channel][i]));
      }
    }
    return largest;
  }

  static Path write(Path file, float[][] audio) {
    AudioFormat format = new AudioFormat(RATE, 2, Encoding.FLOAT, audio[0].length);
    try (AudioWriter writer = AudioWriter.create(file, format)) {
      writer.write(audio[0], audio[1], 0, audio[0].length);
      writer.commit();
    }
    return file;
  }

  static float[][] read(Path file) {
    try (AudioReader reader = AudioReader.open(file)) {
      float[][] audio = new float[2][(int) reader.format().frames()];
      reader.read(audio[0], audio[1], audio[0].length);
      return audio;
    }
  }
}

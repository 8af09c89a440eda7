package org.panlens.cli.loudness;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;

/** The test signals of EBU Tech 3341 (2023), table 1. Each goes to both channels. */
final class Tech3341 {
  static final int RATE = 48_000;

  private Tech3341() {}

  /** Cases 1 to 5: 1 kHz, for so many seconds at each level in dBFS. */
  static float[] tones(int rate, double... secondsAndLevels) {
    float[] samples = new float[0];
    for (int at = 0; at < secondsAndLevels.length; at += 2) {
      int start = samples.length;
      samples = Arrays.copyOf(samples, start + (int) (secondsAndLevels[at] * rate));
      double amplitude = Math.pow(10, secondsAndLevels[at + 1] / 20);
      for (int n = start; n < samples.length; n++) {
        samples[n] = (float) (amplitude * Math.sin(2 * Math.PI * 1000 * n / rate));
      }
    }
    return samples;
  }

  /** Cases 15 to 23, whose peaks lie between the samples. */
  static float[] truePeakCase(int number) {
    return switch (number) {
      case 15 -> sine(4, 0.5, 0);
      case 16 -> sine(4, 0.5, 45);
      case 17 -> sine(6, 0.5, 60);
      case 18 -> sine(8, 0.5, 67.5);
      case 19 -> sine(4, 1.41, 45);
      default -> faded(n -> lowPassed(4 * n + number - 20));
    };
  }

  static Loudness measure(int rate, int channels, float[] samples) {
    LoudnessMeter meter =
        new LoudnessMeter(new AudioFormat(rate, channels, Encoding.FLOAT, samples.length));
    meter.push(samples, samples, 0, samples.length);
    return meter.finish();
  }

  private static float[] sine(int period, double amplitude, double degrees) {
    return faded(n -> amplitude * Math.sin(2 * Math.PI * n / period + Math.toRadians(degrees)));
  }

  /** A tenth of a second, with fades of 10 ms. */
  private static float[] faded(IntToDoubleFunction signal) {
    float[] samples = new float[RATE / 10];
    for (int n = 0; n < samples.length; n++) {
      double fade = Math.min(1, Math.min(n, samples.length - n) / (0.01 * RATE));
      samples[n] = (float) (fade * signal.applyAsDouble(n));
    }
    return samples;
  }

  /** At four times the rate: fs/6 at half scale, with one period of fs/4 at full scale in it. */
  private static double oversampled(int n) {
    int since = n - 24 * 400;
    return since >= 0 && since < 16
        ? Math.sin(2 * Math.PI * since / 16)
        : 0.5 * Math.sin(2 * Math.PI * (since < 0 ? since : since - 16) / 24);
  }

  private static double lowPassed(int n) {
    double sum = oversampled(n);
    for (int k = 1; k < 128; k++) {
      double x = Math.PI * k / 4;
      double tap = Math.sin(x) / x * Math.pow(Math.cos(x / 64), 2);
      sum += tap * (oversampled(n - k) + oversampled(n + k));
    }
    return sum / 4;
  }
}

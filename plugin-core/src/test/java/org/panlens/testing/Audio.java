package org.panlens.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.panlens.Processor;
import org.panlens.param.Settings;

/** A stereo test signal, and the measures that the tests take of one. */
public final class Audio {
  public static final int RATE = 48_000;

  public final float[] left;
  public final float[] right;

  public Audio(float[] left, float[] right) {
    this.left = left;
    this.right = right;
  }

  public static Audio silence(int length) {
    return new Audio(new float[length], new float[length]);
  }

  public static float[] samples(int length, IntToDoubleFunction value) {
    float[] samples = new float[length];
    for (int n = 0; n < length; n++) {
      samples[n] = (float) value.applyAsDouble(n);
    }
    return samples;
  }

  public static float[] noise(int length, long seed) {
    Random random = new Random(seed);
    return samples(length, n -> 0.1 * random.nextGaussian());
  }

  public static float[] sine(int length, double hertz, double rate) {
    return samples(length, n -> 0.25 * Math.sin(2 * Math.PI * hertz * n / rate));
  }

  /** A mono source under the cos/sin pan law. */
  public static Audio panned(float[] source, double position) {
    double angle = (position + 100) * Math.PI / 400;
    return new Audio(
        samples(source.length, n -> Math.cos(angle) * source[n]),
        samples(source.length, n -> Math.sin(angle) * source[n]));
  }

  /** One second of a sine at a position. */
  public static Audio tone(double hertz, double position) {
    return panned(sine(RATE, hertz, RATE), position);
  }

  /** Independent noise in each channel. */
  public static Audio diffuse(int length, long seed) {
    return new Audio(noise(length, seed), noise(length, ~seed));
  }

  /** Settings from {@code id=value} words, with an underscore for a space in a value. */
  public static Settings settings(String words) {
    Settings settings = Settings.DEFAULTS;
    for (String word : words.split(" ", -1)) {
      if (!word.isEmpty()) {
        String[] sides = word.split("=", 2);
        settings = settings.with(sides[0], sides[1].replace('_', ' '));
      }
    }
    return settings;
  }

  public int length() {
    return left.length;
  }

  public Audio plus(Audio other) {
    return new Audio(
        samples(length(), n -> left[n] + other.left[n]),
        samples(length(), n -> right[n] + other.right[n]));
  }

  public Audio minus(Audio other) {
    return plus(other.times(-1));
  }

  public Audio times(double factor) {
    return new Audio(
        samples(length(), n -> factor * left[n]), samples(length(), n -> factor * right[n]));
  }

  public Audio gained(double decibels) {
    return times(Math.pow(10, decibels / 20));
  }

  /** Padded with silence where it reaches past the end. */
  public Audio slice(int from, int to) {
    return new Audio(Arrays.copyOfRange(left, from, to), Arrays.copyOfRange(right, from, to));
  }

  /** The middle half, clear of the start's and the end's transients. */
  public Audio steady() {
    return slice(length() / 4, 3 * length() / 4);
  }

  public double energy() {
    double sum = 0;
    for (int n = 0; n < length(); n++) {
      sum += (double) left[n] * left[n] + (double) right[n] * right[n];
    }
    return sum;
  }

  /** In decibels. */
  public double levelAgainst(Audio reference) {
    return 10 * Math.log10(energy() / reference.energy());
  }

  /** The difference from what was wanted, in decibels against it. */
  public double errorAgainst(Audio wanted) {
    return minus(wanted).levelAgainst(wanted);
  }

  /** The best-fitting sine of this frequency in each channel. It must span whole periods. */
  public Audio component(double hertz, double rate) {
    return new Audio(component(left, hertz / rate), component(right, hertz / rate));
  }

  private static float[] component(float[] signal, double cycles) {
    double[] sums = new double[2];
    for (int n = 0; n < signal.length; n++) {
      sums[0] += signal[n] * Math.cos(2 * Math.PI * cycles * n);
      sums[1] += signal[n] * Math.sin(2 * Math.PI * cycles * n);
    }
    return samples(
        signal.length,
        n ->
            (sums[0] * Math.cos(2 * Math.PI * cycles * n)
                    + sums[1] * Math.sin(2 * Math.PI * cycles * n))
                * 2
                / signal.length);
  }

  /** Processed at 48 kHz with these {@linkplain #settings settings}, the latency taken out. */
  public Audio through(String settings) {
    return through(new Processor(RATE, settings(settings)));
  }

  public Audio through(Processor processor) {
    return through(processor, length(), start -> {});
  }

  /** In blocks, calling {@code beforeBlock} with the place of each one's first sample. */
  public Audio through(Processor processor, int block, IntConsumer beforeBlock) {
    Audio audio = slice(0, length() + processor.latency());
    for (int at = 0; at < audio.length(); at += block) {
      beforeBlock.accept(at);
      int count = Math.min(block, audio.length() - at);
      processor.process(audio.left, audio.right, audio.left, audio.right, at, count);
    }
    return audio.slice(processor.latency(), audio.length());
  }
}

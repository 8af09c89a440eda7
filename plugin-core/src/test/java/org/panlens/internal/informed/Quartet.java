package org.panlens.internal.informed;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.pack.Packer;
import org.panlens.internal.informed.pack.StemInput;
import org.panlens.side.SideFile;
import org.panlens.testing.Audio;

/**
 * A generated song. The stored version-1 samples were made from it, so its sound must not change.
 */
public record Quartet(int rate, List<Audio> stems) {
  public static final List<String> NAMES = List.of("voice", "bass", "keys", "drums");
  public static final int VOICE = 0;
  public static final int BASS = 1;
  public static final int KEYS = 2;
  public static final int DRUMS = 3;

  /** Voice and bass at the centre, stereo keys to the left, drums at R60. */
  public static Quartet stereo(int rate, double seconds, int seed) {
    Quartet mono = panned(rate, seconds, seed, 0, 0, -100, 60);
    Audio echo = Audio.panned(notes(rate, seconds, seed + 9, 330), 40).times(0.5);
    return mono.with(KEYS, mono.stem(KEYS).plus(echo));
  }

  /** At Parvaix and Girin's positions. */
  public static Quartet mono(int rate, double seconds, int seed) {
    return panned(rate, seconds, seed, -52, -18, 18, 52);
  }

  private static Quartet panned(int rate, double seconds, int seed, double... positions) {
    List<float[]> sources =
        List.of(
            notes(rate, seconds, seed, 220),
            notes(rate, seconds, seed + 1, 55),
            notes(rate, seconds, seed + 2, 165),
            drums(rate, seconds, seed + 3));
    return new Quartet(
        rate,
        IntStream.range(0, 4).mapToObj(n -> Audio.panned(sources.get(n), positions[n])).toList());
  }

  /** Five notes a second, each of ten partials, and the same sound at any rate. */
  private static float[] notes(int rate, double seconds, int seed, double lowest) {
    double[] pitches = new Random(31L * seed).doubles((long) (5 * seconds) + 2).toArray();
    return Audio.samples(
        (int) (rate * seconds),
        n -> {
          double time = 5.0 * n / rate;
          double age = time % 1;
          double angle = 2 * Math.PI * lowest * (1 + pitches[(int) time]) * age / 5;
          double sum = 0;
          for (int partial = 1; partial <= Math.min(10, 1900 / lowest); partial++) {
            sum += Math.sin(partial * angle + partial * partial) / partial;
          }
          return 0.12 * sum * Math.min(1, 20 * age) * Math.min(1, 4 * (1 - age));
        });
  }

  private static float[] drums(int rate, double seconds, int seed) {
    Random random = new Random(seed);
    double[] low = {0};
    return Audio.samples(
        (int) (rate * seconds),
        n -> {
          low[0] += (random.nextGaussian() - low[0]) * 1500 / rate;
          return 0.3 * Math.sqrt(rate / 48_000.0) * low[0] * Math.exp(-3 * (3.0 * n / rate % 1));
        });
  }

  public Audio stem(int index) {
    return stems.get(index);
  }

  public Quartet with(int index, Audio stem) {
    List<Audio> changed = new ArrayList<>(stems);
    changed.set(index, stem);
    return new Quartet(rate, changed);
  }

  public Quartet map(UnaryOperator<Audio> change) {
    return new Quartet(rate, stems.stream().map(change).toList());
  }

  public int length() {
    return stems.stream().mapToInt(Audio::length).max().orElseThrow();
  }

  public Audio mix() {
    return stems.stream().map(stem -> stem.slice(0, length())).reduce(Audio::plus).orElseThrow();
  }

  public List<StemInput> tracks() {
    return IntStream.range(0, stems.size())
        .mapToObj(n -> new StemInput(NAMES.get(n), rate, () -> Streams.source(stem(n))))
        .toList();
  }

  public byte[] side(SideCodec codec) {
    ByteArrayOutputStream side = new ByteArrayOutputStream();
    try {
      new Packer(tracks(), codec, null).toSideFile((left, right, count) -> {}, side);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return side.toByteArray();
  }

  public SideFile sideFile(SideCodec codec) {
    return SideFile.read(new ByteArrayInputStream(side(codec)), "song.plside");
  }

  /** The mean image SDR of these estimates, in decibels. */
  public double sdr(List<Audio> estimates) {
    return IntStream.range(0, stems.size())
        .mapToDouble(n -> -estimates.get(n).errorAgainst(stem(n)))
        .average()
        .orElseThrow();
  }
}

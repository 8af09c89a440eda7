package org.panlens.bench.song;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.audio.AudioReader;

/** A song's stems in memory, of one length, and turned down if their sum would clip. */
public record Song(String name, int sampleRate, List<String> names, List<Clip> stems) {
  public static List<Song> readAll(Path folder) throws IOException {
    List<Song> songs = new ArrayList<>();
    for (Path song : list(folder).stream().filter(Files::isDirectory).toList()) {
      List<Path> files =
          list(song).stream().filter(file -> file.toString().endsWith(".flac")).toList();
      if (!files.isEmpty()) {
        songs.add(read(song.getFileName().toString(), files));
      }
    }
    if (songs.isEmpty()) {
      throw new PanlensException(folder + " has no folder of FLAC stems");
    }
    return songs;
  }

  private static Song read(String name, List<Path> files) {
    List<String> names =
        files.stream().map(file -> file.getFileName().toString().replace(".flac", "")).toList();
    List<Clip> clips = files.stream().map(Clip::read).toList();
    int length = clips.stream().mapToInt(Clip::length).max().orElseThrow();
    try (AudioReader first = AudioReader.open(files.get(0))) {
      Song song =
          new Song(name, first.format().sampleRate(), names, clips)
              .map(clip -> clip.slice(0, length));
      return song.peakingAt(Math.min(0.99999, song.mix().peak()));
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  public Song map(UnaryOperator<Clip> change) {
    return new Song(name, sampleRate, names, stems.stream().map(change).toList());
  }

  public Song peakingAt(double peak) {
    double factor = peak / mix().peak();
    return map(clip -> clip.times(factor));
  }

  /** Mono stems of equal level at these positions. */
  public Song panned(double... positions) {
    List<Clip> panned =
        IntStream.range(0, stems.size()).mapToObj(n -> stems.get(n).monoAt(positions[n])).toList();
    return new Song(name, sampleRate, names, panned);
  }

  public int length() {
    return stems.get(0).length();
  }

  public Clip mix() {
    return stems.stream().reduce((a, b) -> a.plus(b, 1)).orElseThrow();
  }

  /** The factors on the stems whose sum is nearest to a clip, by Gauss and Seidel's method. */
  public double[] regression(Clip clip) {
    double[][] gram =
        stems.stream()
            .map(a -> stems.stream().mapToDouble(a::dot).toArray())
            .toArray(double[][]::new);
    double[] residual = stems.stream().mapToDouble(clip::dot).toArray();
    double[] factors = new double[stems.size()];
    for (int step = 0; step < 100 * factors.length; step++) {
      int stem = step % factors.length;
      double change = residual[stem] / (gram[stem][stem] + Double.MIN_NORMAL);
      factors[stem] += change;
      Arrays.setAll(residual, other -> residual[other] - change * gram[stem][other]);
    }
    return factors;
  }

  /** The mean image SDR of estimates of the stems, in decibels. */
  public double meanSdr(List<Clip> estimates) {
    return IntStream.range(0, stems.size())
        .mapToDouble(n -> stems.get(n).sdrOf(estimates.get(n)))
        .average()
        .orElseThrow();
  }
}

package org.panlens.bench.stems;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.bench.command.Commands;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Song;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.StemParameters;
import org.panlens.preset.PresetLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the figures of docs/notes/separation.md. A stem 20 dB under its mix does not count. */
@Command(
    name = "scripts/bench stems",
    mixinStandardHelpOptions = true,
    description = "Gives the image SDR of each soloed stem, and what 3 dB on its fader does.")
public final class Main implements Callable<Integer> {
  private static final List<String> FILES = List.of("vocals", "drums", "bass", "other");
  private static final String[] STEMS =
      Parameters.STEMS.stream().map(StemParameters::id).toArray(String[]::new);

  @Option(names = "--songs", description = "A folder of songs, as vocals, drums, bass and other.")
  private Path folder = Path.of(System.getProperty("panlens.data", "."), "stems");

  @Option(names = "--latency", split = ",", description = "The faders are tried under the first.")
  private List<String> latencies = List.of("studio", "live", "fine");

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    List<Song> songs = Song.readAll(folder).stream().map(Main::inOrder).toList();
    for (String latency : latencies) {
      Rows rows = new Rows("SDR under " + latency, STEMS);
      for (Song song : songs) {
        List<Clip> found = stemsOf(song, latency);
        rows.add(
            song.name(),
            IntStream.range(0, STEMS.length)
                .mapToDouble(
                    n -> counts(song, n) ? song.stems().get(n).sdrOf(found.get(n)) : Double.NaN)
                .toArray());
      }
      rows.addMeans();
    }
    tryFaders(songs);
    return 0;
  }

  /** What a fader adds is its stem times a factor, so one pass serves all eight trials. */
  private void tryFaders(List<Song> songs) {
    Rows rows = new Rows("dB moved by 3 dB up or down", "its stem", "the others");
    List<List<Clip>> found = songs.stream().map(song -> stemsOf(song, latencies.get(0))).toList();
    for (int stem = 0; stem < STEMS.length; stem++) {
      List<Double> own = new ArrayList<>();
      List<Double> others = new ArrayList<>();
      for (int index = 0; index < songs.size(); index++) {
        Song song = songs.get(index);
        double[] shares = song.regression(found.get(index).get(stem));
        for (int moved = 0; moved < STEMS.length && counts(song, stem); moved++) {
          if (counts(song, moved)) {
            (moved == stem ? own : others).add(moved(shares[moved], 3));
            (moved == stem ? own : others).add(moved(shares[moved], -3));
          }
        }
      }
      rows.add(STEMS[stem], mean(own), mean(others));
    }
    rows.addMeans();
  }

  private static double moved(double share, double decibels) {
    return Math.abs(20 * Math.log10(1 + share * (Math.pow(10, decibels / 20) - 1)));
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(value -> value).average().orElse(Double.NaN);
  }

  private static boolean counts(Song song, int stem) {
    return song.stems().get(stem).energy() > 0.01 * song.mix().energy();
  }

  private static Song inOrder(Song song) {
    if (!song.names().containsAll(FILES)) {
      throw new PanlensException(song.name() + " lacks one of " + FILES);
    }
    List<Clip> stems = FILES.stream().map(song.names()::indexOf).map(song.stems()::get).toList();
    return new Song(song.name(), song.sampleRate(), FILES, stems);
  }

  /** In one pass, each on the output of a zone. */
  private static List<Clip> stemsOf(Song song, String latency) {
    Settings settings = PresetLibrary.standard().find("four-stems").settings();
    Processor processor = new Processor(song.sampleRate(), settings.with("latency", latency));
    List<Clip> parts =
        Parameters.OUTPUTS.stream()
            .map(any -> new Clip(song.length() + processor.latency()))
            .toList();
    processor.writePartsTo(
        parts.stream()
            .map(part -> new float[][] {part.left, part.right})
            .toArray(float[][][]::new));
    song.mix().through(processor);
    return parts.stream().map(part -> part.slice(processor.latency(), song.length())).toList();
  }
}

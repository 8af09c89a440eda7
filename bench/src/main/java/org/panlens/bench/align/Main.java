package org.panlens.bench.align;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.Processor;
import org.panlens.audio.AudioReader;
import org.panlens.bench.command.Commands;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Song;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.align.MisalignmentFinder;
import org.panlens.param.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the figures of docs/notes/separation.md on channels that are out of line. */
@Command(
    name = "scripts/bench align",
    mixinStandardHelpOptions = true,
    description = "Puts faults on real music, and counts how many are found and what is won back.")
public final class Main implements Callable<Integer> {
  private static final List<TransferFault> FAULTS =
      List.of(
          new TransferFault(0.5, false),
          new TransferFault(2, false),
          new TransferFault(-4, false),
          new TransferFault(0, true),
          new TransferFault(40.3, true));

  @Option(names = "--data", description = "A folder that holds songs/, records/ and mixes/.")
  private Path data = Path.of(System.getProperty("panlens.data", "."));

  @Option(names = "--method", description = "The method to score. Focus minds phase most.")
  private String method = "focus";

  @Option(names = "--latency")
  private String latency = "studio";

  @Option(names = "--find-only", description = "Leaves out the scores.")
  private boolean findOnly;

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    List<Song> songs = Song.readAll(data.resolve("songs"));
    List<Song> records = Song.readAll(data.resolve("records"));
    List<Song> all = new ArrayList<>(songs);
    all.addAll(records);
    try (Stream<Path> mixes = Files.list(data.resolve("mixes"))) {
      mixes
          .filter(file -> file.toString().endsWith(".flac"))
          .sorted()
          .map(Main::finished)
          .forEach(all::add);
    }
    count(all);
    if (!findOnly) {
      score("records", records);
      score(
          "panned songs",
          songs.stream()
              .filter(song -> song.names().contains("vocals"))
              .map(Main::panned)
              .toList());
    }
    return 0;
  }

  private static Song finished(Path file) {
    try (AudioReader in = AudioReader.open(file)) {
      return new Song(
          file.getFileName().toString(),
          in.format().sampleRate(),
          List.of("mix"),
          List.of(Clip.read(file)));
    }
  }

  /** The voice at the centre, and the others to either side in turn. */
  private static Song panned(Song song) {
    return song.panned(
            IntStream.range(0, song.stems().size())
                .mapToDouble(
                    n ->
                        song.names().get(n).equals("vocals")
                            ? 0
                            : (n % 2 == 0 ? -1 : 1) * (30 + 12 * n))
                .toArray())
        .peakingAt(0.5);
  }

  private static Misalignment find(Clip clip, int sampleRate) {
    MisalignmentFinder finder = MisalignmentFinder.whole(sampleRate);
    finder.push(clip.left, clip.right, clip.length());
    return finder.misalignment();
  }

  private static void count(List<Song> songs) {
    Rows rows = new Rows("of " + songs.size() + " mixes", "found", "missed", "mistaken");
    for (TransferFault fault : FAULTS) {
      double[] counts = new double[3];
      for (Song song : songs) {
        Misalignment found = find(fault.on(song.mix()), song.sampleRate());
        counts[fault.is(found, song.sampleRate()) ? 0 : found.equals(Misalignment.NONE) ? 1 : 2]++;
      }
      rows.add(fault.name(), counts);
    }
    Rows clean = new Rows("with no fault", "accused");
    for (int width : new int[] {1, 2, 4}) {
      clean.add(
          "sides times " + width,
          (double)
              songs.stream()
                  .filter(
                      song ->
                          !find(song.mix().widened(width), song.sampleRate())
                              .equals(Misalignment.NONE))
                  .count());
    }
  }

  private void score(String title, List<Song> songs) {
    Settings solo =
        Settings.DEFAULTS
            .with("method", method)
            .with("latency", latency)
            .with("zone1.solo", "on")
            .with("zone1.low", "120");
    double[] clean =
        songs.stream().mapToDouble(song -> sdr(song, new TransferFault(0, false), solo)).toArray();
    Rows rows = new Rows("the voice's SDR, " + title, "clean", "faulty", "aligned", "worst loss");
    for (TransferFault fault : FAULTS) {
      double[] row = new double[4];
      for (int n = 0; n < songs.size(); n++) {
        Song song = songs.get(n);
        double aligned =
            sdr(song, fault, find(fault.on(song.mix()), song.sampleRate()).correct(solo));
        row[0] += clean[n] / songs.size();
        row[1] += sdr(song, fault, solo) / songs.size();
        row[2] += aligned / songs.size();
        row[3] = Math.max(row[3], clean[n] - aligned);
      }
      rows.add(fault.name(), row);
    }
  }

  private static double sdr(Song song, TransferFault fault, Settings settings) {
    Clip voice = fault.on(song.stems().get(song.names().indexOf("vocals")));
    return voice.sdrOf(fault.on(song.mix()).through(new Processor(song.sampleRate(), settings)));
  }
}

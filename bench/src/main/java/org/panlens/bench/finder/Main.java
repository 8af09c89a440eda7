package org.panlens.bench.finder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.panlens.bench.command.Commands;
import org.panlens.bench.score.Condition;
import org.panlens.bench.score.Trial;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Song;
import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.internal.analysis.PannedSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the figures of docs/notes/separation.md on the source finder. */
@Command(
    name = "scripts/bench finder",
    mixinStandardHelpOptions = true,
    description = "Pans the stems of songs at random, dry and under reverb, and counts the marks.")
public final class Main implements Callable<Integer> {
  /** A mark this near a source, in position units, has found it. */
  private static final double NEAR = 2;

  @Option(names = "--songs", description = "A folder of songs, each a folder of FLAC stems.")
  private Path folder = Path.of(System.getProperty("panlens.data", "."), "songs");

  @Option(names = "--seeds", split = ",", description = "The finder was tuned on 1 to 4.")
  private List<Integer> seeds = List.of(0, 5, 6, 7, 8, 9);

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    List<Song> songs = Song.readAll(folder);
    for (Condition condition : List.of(Condition.PANNED, Condition.ROOM)) {
      Rows rows =
          new Rows(condition.name().toLowerCase(Locale.ROOT), "sources", "found", "false marks");
      for (int seed : seeds) {
        rows.add("seed " + seed, count(songs, condition, seed));
      }
      rows.addMeans();
    }
    return 0;
  }

  /** The sources, those that are found, and the false marks. */
  static double[] count(List<Song> songs, Condition condition, int seed) {
    double[] counts = new double[3];
    songs.forEach(song -> condition.mix(song, seed).ifPresent(trial -> count(trial, counts)));
    return counts;
  }

  private static void count(Trial trial, double[] counts) {
    Clip mix = trial.song().mix();
    MixAnalysis analysis = MixAnalysis.whole(trial.song().sampleRate());
    analysis.push(mix.left, mix.right, mix.length());
    analysis.finish();
    Collection<Double> sources = trial.positions().values();
    List<Double> marks = analysis.finder().sources().stream().map(PannedSource::position).toList();
    counts[0] += sources.size();
    counts[1] += countNear(sources, marks);
    counts[2] += marks.size() - countNear(marks, sources);
  }

  private static int countNear(Collection<Double> these, Collection<Double> those) {
    return (int)
        these.stream()
            .filter(one -> those.stream().anyMatch(other -> Math.abs(one - other) <= NEAR))
            .count();
  }
}

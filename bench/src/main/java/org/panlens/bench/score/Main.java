package org.panlens.bench.score;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.bench.command.Commands;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Song;
import org.panlens.internal.io.PendingFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the table of docs/notes/separation.md, and draws its plot. */
@Command(
    name = "scripts/bench score",
    description = "Mixes songs, asks each method for each source, and prints mean scores in dB.",
    mixinStandardHelpOptions = true)
public final class Main implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "SONGS",
      description = "Folders of FLAC stems, one a song.")
  private Path songs = Path.of(System.getProperty("panlens.data", "."), "songs");

  @Option(names = "--seed", description = "Draws other positions.")
  private int seed;

  @Option(names = "--only", split = ",", paramLabel = "ROW", description = "Such as focus-live.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Also draws the panned scores.")
  private @Nullable Path plot;

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    List<Entrant> entrants = only.isEmpty() ? Entrant.ALL : only.stream().map(Main::find).toList();
    List<Score> scores = new ArrayList<>();
    for (Song song : Song.readAll(songs)) {
      System.err.println(song.name());
      for (Condition condition : Condition.values()) {
        Optional<Trial> trial = condition.mix(song, seed);
        if (trial.isPresent()) {
          scores.addAll(Score.of(trial.get(), condition, entrants));
        }
      }
    }
    if (scores.isEmpty()) {
      throw new PanlensException(
          songs + " has no song of 3 to 6 stems, and no stereo one with vocals");
    }
    Rows rows = new Rows("", "panned", "SDR", "SIR", "SAR", "room", "as mixed");
    for (Entrant entrant : entrants) {
      List<Score> own = scores.stream().filter(s -> s.entrant().equals(entrant.name())).toList();
      rows.add(
          entrant.name(),
          mean(own, Condition.PANNED, Score::imageSdr),
          mean(own, Condition.PANNED, score -> score.ratios().sdr()),
          mean(own, Condition.PANNED, score -> score.ratios().sir()),
          mean(own, Condition.PANNED, score -> score.ratios().sar()),
          mean(own, Condition.ROOM, Score::imageSdr),
          mean(own, Condition.AS_MIXED, Score::imageSdr));
    }
    if (plot != null) {
      PendingFile.write(plot, Plot.of(scores).getBytes(StandardCharsets.UTF_8));
    }
    return 0;
  }

  private static Entrant find(String name) {
    List<String> names = Entrant.ALL.stream().map(Entrant::name).toList();
    if (!names.contains(name)) {
      throw new PanlensException(
          "no row is named " + name + "; there are " + String.join(", ", names));
    }
    return Entrant.ALL.get(names.indexOf(name));
  }

  private static double mean(List<Score> scores, Condition condition, ToDoubleFunction<Score> of) {
    return scores.stream()
        .filter(score -> score.condition() == condition)
        .mapToDouble(of)
        .average()
        .orElse(Double.NaN);
  }
}

package org.panlens.bench.peers;

import static org.panlens.bench.song.Figures.median;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.AudioReader;
import org.panlens.audio.Encoding;
import org.panlens.bench.command.Commands;
import org.panlens.bench.command.Cost;
import org.panlens.bench.command.Csound;
import org.panlens.bench.command.Tool;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Whole commands, start-up included, in turns on the same file. */
@Command(
    name = "peers",
    mixinStandardHelpOptions = true,
    description =
        "Times render beside ffmpeg's dialoguenhance, Csound's pvsdemix and another build.")
public final class Main implements Callable<Integer> {
  private static final Path PRODUCT =
      Path.of(System.getProperty("panlens.root"), "dist/target/panlens");

  private static final String ZONE = "--gain -3 --low 180";
  private static final int SONG_SECONDS = 240;
  private static final int HOUR_SECONDS = 3600;

  /** Csound is too slow for more. */
  private static final int CSOUND_SECONDS = 60;

  @Parameters(paramLabel = "MIX", description = "A stereo file, which is looped as 16-bit WAV.")
  private Path mix;

  @Option(names = "--runs", description = "How many runs each median is of.")
  private int runs = 3;

  @Option(names = "--against", description = "Another build's dist/target/panlens.")
  private @Nullable Path other;

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    Tool.run(List.of(System.getProperty("panlens.root") + "/panlens", "--version"));
    try (Scratch scratch = new Scratch()) {
      int rate;
      try (AudioReader reader = AudioReader.open(mix)) {
        rate = reader.format().sampleRate();
      }
      Clip clip = Clip.read(mix);
      Path song =
          clip.save(scratch.file("song.wav"), rate, Encoding.PCM_16, (long) SONG_SECONDS * rate);
      Path hour =
          clip.save(scratch.file("hour.wav"), rate, Encoding.PCM_16, (long) HOUR_SECONDS * rate);
      Path out = scratch.file("out.wav");
      Rows rows = new Rows("medians", "clock s", "processor s", "peak MB", "the other's", "ratio");
      Comparison table = new Comparison(rows, out, runs);

      for (String options :
          List.of(
              "--preset isolate-vocal",
              ZONE + " --method focus",
              "--preset isolate-vocal --method focus")) {
        String name = options.replace(ZONE, "a zone").replaceAll("--(preset|method) ", "");
        table.add(
            "4 min, " + name,
            render(PRODUCT, song, out, options),
            other == null ? null : render(other, song, out, options));
      }
      List<String> sigmoid = render(PRODUCT, song, out, ZONE);
      table.add("4 min, a zone; dialoguenhance", sigmoid, dialoguenhance(song, out));
      table.add(
          "1 h, a zone; dialoguenhance",
          render(PRODUCT, hour, out, ZONE),
          dialoguenhance(hour, out));
      table.add("1 min of pvsdemix", Csound.demix(song, rate, CSOUND_SECONDS, 0, out), null);
    }
    return 0;
  }

  /** Runs two commands in turns, and prints the first's cost and the other's processor time. */
  private record Comparison(Rows rows, Path out, int runs) {
    void add(String name, List<String> command, @Nullable List<String> rival) throws IOException {
      List<Cost> own = new ArrayList<>();
      List<Cost> others = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        own.add(cost(command));
        if (rival != null) {
          others.add(cost(rival));
        }
      }
      double seconds = medianOf(own, Cost::seconds);
      double rivals = rival == null ? Double.NaN : medianOf(others, Cost::seconds);
      rows.add(
          name,
          medianOf(own, Cost::elapsed),
          seconds,
          medianOf(own, Cost::megabytes),
          rivals,
          seconds / rivals);
    }

    private Cost cost(List<String> command) throws IOException {
      Files.deleteIfExists(out);
      return Cost.of(command);
    }
  }

  private static List<String> dialoguenhance(Path in, Path out) {
    return List.of("ffmpeg", "-y", "-i", in.toString(), "-af", "dialoguenhance", out.toString());
  }

  private static List<String> render(Path product, Path in, Path out, String options) {
    Stream<String> start =
        Stream.of(product.resolve("bin/panlens"), "render", in, out).map(Object::toString);
    return Stream.concat(start, Stream.of(options.split(" ", -1))).toList();
  }

  private static double medianOf(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    return median(costs.stream().mapToDouble(figure).toArray());
  }
}

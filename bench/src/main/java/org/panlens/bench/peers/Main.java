package org.panlens.bench.peers;

import static org.panlens.bench.song.Figures.median;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
    description = "Times render beside ffmpeg's dialoguenhance and Csound's pvsdemix.")
public final class Main implements Callable<Integer> {
  private static final String PANLENS =
      System.getProperty("panlens.root") + "/dist/target/panlens/bin/panlens";

  private static final String ONE_CORE = "taskset -c 0";

  /** Csound is too slow for more. */
  private static final int CSOUND_SECONDS = 60;

  @Parameters(paramLabel = "MIX", description = "A stereo file, which is looped as 16-bit WAV.")
  private Path mix;

  @Option(names = "--runs", description = "How many runs each median is of.")
  private int runs = 3;

  private record Job(int seconds, int runs, List<String> command, List<Cost> costs) {
    Job(int seconds, int runs, List<String> command) {
      this(seconds, runs, command, new ArrayList<>());
    }
  }

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    Tool.run(List.of(System.getProperty("panlens.root") + "/panlens", "--version"));
    try (Scratch scratch = new Scratch()) {
      Map<String, Job> jobs = jobs(scratch);

      for (int run = 0; run < runs; run++) {
        for (Job job : jobs.values()) {
          if (run < job.runs()) {
            Files.deleteIfExists(scratch.file("out.wav"));
            job.costs().add(Cost.of(job.command()));
          }
        }
      }
      Rows rows = new Rows("medians", "minutes", "by the clock", "processor s", "peak MB");
      jobs.forEach((name, job) -> rows.add(name, medians(job)));
    }
    return 0;
  }

  private Map<String, Job> jobs(Scratch scratch) throws IOException {
    int rate;
    try (AudioReader reader = AudioReader.open(mix)) {
      rate = reader.format().sampleRate();
    }
    Clip clip = Clip.read(mix);
    String ten = clip.save(scratch.file("10.wav"), rate, Encoding.PCM_16, 600L * rate).toString();
    String hour = clip.save(scratch.file("60.wav"), rate, Encoding.PCM_16, 3600L * rate).toString();
    String out = scratch.file("out.wav").toString();
    String zone = "--gain -3 --low 180";

    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put("dialoguenhance", new Job(600, runs, dialoguenhance(ten, out)));
    jobs.put("sigmoid", new Job(600, runs, render("", ten, out, zone)));
    jobs.put("dialoguenhance, longer", new Job(3600, runs, dialoguenhance(hour, out)));
    jobs.put("sigmoid, longer", new Job(3600, runs, render("", hour, out, zone)));
    for (String cores : List.of("", ONE_CORE)) {
      String suffix = cores.isEmpty() ? "" : ", one core";
      jobs.put(
          "focus" + suffix, new Job(600, runs, render(cores, ten, out, zone + " --method focus")));
      jobs.put(
          "voice" + suffix, new Job(600, runs, render(cores, ten, out, "--preset vocal-down")));
    }
    List<String> csound = Csound.demix(Path.of(ten), rate, CSOUND_SECONDS, 0, Path.of(out));
    jobs.put("csound pvsdemix", new Job(CSOUND_SECONDS, 1, csound));
    return jobs;
  }

  private static List<String> dialoguenhance(String in, String out) {
    return List.of("ffmpeg", "-y", "-i", in, "-af", "dialoguenhance", out);
  }

  private static List<String> render(String prefix, String in, String out, String options) {
    return Stream.of(words(prefix), Stream.of(PANLENS, "render", in, out), words(options))
        .flatMap(words -> words)
        .toList();
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
  }

  private static double[] medians(Job job) {
    ToDoubleFunction<ToDoubleFunction<Cost>> of =
        figure -> median(job.costs().stream().mapToDouble(figure).toArray());
    return new double[] {
      job.seconds() / 60.0,
      of.applyAsDouble(Cost::elapsed),
      of.applyAsDouble(Cost::seconds),
      of.applyAsDouble(Cost::megabytes)
    };
  }
}

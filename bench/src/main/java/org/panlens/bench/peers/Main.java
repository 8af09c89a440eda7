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
import org.panlens.bench.command.Commands;
import org.panlens.bench.command.Cost;
import org.panlens.bench.command.Csound;
import org.panlens.bench.command.Tool;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import org.panlens.cli.audio.AudioReader;
import org.panlens.cli.audio.Encoding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Whole commands, start-up included, in turns on the same file. */
@Command(
    name = "peers",
    mixinStandardHelpOptions = true,
    description = "Times render beside ffmpeg's dialoguenhance and Csound's pvsdemix.")
public final class Main implements Callable<Integer> {
  private static final String PANLENS = System.getProperty("panlens.root") + "/panlens";

  /** Csound is too slow for more. */
  private static final int CSOUND_SECONDS = 60;

  @Parameters(paramLabel = "MIX", description = "A stereo file, which is looped as 16-bit WAV.")
  private Path mix;

  @Option(names = "--runs", description = "How many runs each median is of.")
  private int runs = 5;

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
    Tool.run(List.of(PANLENS, "--version"));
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
      Rows rows = new Rows("medians", "minutes", "processor s", "x real time", "peak MB");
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
    String hundred =
        clip.save(scratch.file("100.wav"), rate, Encoding.PCM_16, 6000L * rate).toString();
    String out = scratch.file("out.wav").toString();

    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put(
        "ffmpeg dialoguenhance",
        new Job(600, runs, List.of("ffmpeg", "-y", "-i", ten, "-af", "dialoguenhance", out)));
    for (String method : List.of("sigmoid", "adress", "focus")) {
      jobs.put("panlens " + method, new Job(600, runs, render(ten, out, method)));
    }
    jobs.put("panlens sigmoid, longer", new Job(6000, 1, render(hundred, out, "sigmoid")));
    jobs.put(
        "csound pvsdemix",
        new Job(
            CSOUND_SECONDS, 1, Csound.demix(Path.of(ten), rate, CSOUND_SECONDS, 0, Path.of(out))));
    return jobs;
  }

  private static List<String> render(String in, String out, String method) {
    return List.of(PANLENS, "render", in, out, "--method", method, "--gain", "-3", "--low", "180");
  }

  private static double[] medians(Job job) {
    List<Cost> runs = job.costs();

    double seconds = median(runs.stream().mapToDouble(Cost::seconds).toArray());
    double megabytes = median(runs.stream().mapToDouble(Cost::megabytes).toArray());
    return new double[] {job.seconds() / 60.0, seconds, job.seconds() / seconds, megabytes};
  }
}

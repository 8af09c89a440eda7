package org.panlens.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.panlens.bench.command.Commands;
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

  private record Job(int seconds, int runs, List<String> command) {}

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    Tool.run(List.of(PANLENS, "--version"));
    try (Scratch scratch = new Scratch()) {
      Map<String, Job> jobs = jobs(scratch);
      Map<String, List<double[]>> results = new LinkedHashMap<>();
      for (int run = 0; run < runs; run++) {
        for (Map.Entry<String, Job> job : jobs.entrySet()) {
          if (run < job.getValue().runs()) {
            results
                .computeIfAbsent(job.getKey(), name -> new ArrayList<>())
                .add(time(job.getValue(), scratch));
          }
        }
      }
      Rows rows = new Rows("medians", "minutes", "processor s", "x real time", "peak MB");
      results.forEach((name, all) -> rows.add(name, medians(all)));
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
    Path document = Files.writeString(scratch.file("demix.csd"), csoundDocument(ten, rate));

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
            CSOUND_SECONDS,
            1,
            List.of("csound", "-d", "-m0", "-W", "-o", out, document.toString())));
    return jobs;
  }

  private static List<String> render(String in, String out, String method) {
    return List.of(PANLENS, "render", in, out, "--method", method, "--gain", "-3", "--low", "180");
  }

  private static String csoundDocument(String in, int rate) {
    return """
        <CsoundSynthesizer>
        <CsInstruments>
        sr = %s
        0dbfs = 1
        ksmps = 64
        instr Centre
          aL, aR diskin2 "%s"
          fL pvsanal aL, 4096, 2048, 4096, 1
          fR pvsanal aR, 4096, 2048, 4096, 1
          fCentre pvsdemix fL, fR, 0, 60, 300
          out pvsynth(fCentre)
        endin
        </CsInstruments>
        <CsScore>
        i "Centre" 0 %s
        </CsScore>
        </CsoundSynthesizer>
        """
        .formatted(rate, in, CSOUND_SECONDS);
  }

  /** User and system time of all threads, and the peak resident size, from GNU time. */
  private static double[] time(Job job, Scratch scratch) throws IOException {
    Path report = scratch.file("time");
    List<String> command =
        new ArrayList<>(List.of("time", "-f", "%U %S %M", "-o", report.toString()));
    command.addAll(job.command());
    Files.deleteIfExists(scratch.file("out.wav"));
    Tool.run(command);
    double[] fields =
        Arrays.stream(Files.readString(report).strip().split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double seconds = fields[0] + fields[1];
    return new double[] {job.seconds() / 60.0, seconds, job.seconds() / seconds, fields[2] / 1024};
  }

  private static double[] medians(List<double[]> runs) {
    double[] medians = new double[runs.get(0).length];
    Arrays.setAll(
        medians, n -> runs.stream().mapToDouble(run -> run[n]).sorted().toArray()[runs.size() / 2]);
    return medians;
  }
}

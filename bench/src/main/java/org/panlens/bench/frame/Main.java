package org.panlens.bench.frame;

import static org.panlens.bench.song.Figures.median;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.panlens.Processor;
import org.panlens.bench.command.Commands;
import org.panlens.bench.song.Rows;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The JMH benchmarks' work, in short turns, so that ratios hold on a machine whose speed drifts.
 */
@Command(
    name = "frame",
    description = "Times one hop through the whole processor at 48 kHz.",
    mixinStandardHelpOptions = true)
public final class Main implements Callable<Integer> {
  private static final int ROUNDS = 60;
  private static final int FRAMES_A_TURN = 64;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final String VOICE = "zone1.gain:6/zone1.width:400/zone1.voice:only";
  private static final String FADERS = "voice.gain:3/drums.gain:-3/bass.gain:2/other.gain:-1";

  @Parameters(paramLabel = "METHOD,LATENCY,ID:VALUE/...")
  private List<String> jobs =
      List.of(
          "sigmoid,studio,zone1.gain:6",
          "adress,studio,zone1.gain:6",
          "focus,studio,zone1.gain:6",
          "sigmoid,studio," + VOICE,
          "sigmoid,live,zone1.gain:6",
          "focus,live,zone1.gain:6",
          "sigmoid,live," + VOICE,
          "sigmoid,studio," + FADERS,
          "sigmoid,live," + FADERS);

  @Option(
      names = "--against",
      description = "Another build's dist/target/panlens. Its voice stands for the four faders.")
  private @Nullable Path other;

  /** A job, and what its time is compared with. */
  private record Row(String name, double seconds, DoubleSupplier own, DoubleSupplier rival) {}

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    OtherBuild build = other == null ? null : new OtherBuild(other);
    List<Row> rows = new ArrayList<>();
    for (String job : jobs) {
      Settings settings = settingsOf(job);
      FrameFormat format = FrameFormat.of(Hops.RATE, settings.latency());
      rows.add(
          new Row(
              job.replace(VOICE, "voice").replace(FADERS, "four faders"),
              format.secondsPerHop(),
              hops(format, new Processor(Hops.RATE, settings)::process),
              build == null
                  ? new FftBenchmark()::ffts
                  : hops(format, build.processor(settingsOf(job.replace(FADERS, VOICE))))));
    }
    double[][] micros = new double[rows.size()][ROUNDS];
    double[][] ratios = new double[rows.size()][ROUNDS];
    for (int round = -ROUNDS; round < ROUNDS; round++) {
      for (int row = 0, at = Math.max(0, round); row < rows.size(); row++) {
        micros[row][at] = turn(rows.get(row).own);
        ratios[row][at] = micros[row][at] / turn(rows.get(row).rival);
      }
    }
    String over = build == null ? "over 4 FFTs" : "over other";
    Rows table = new Rows("medians", "us a frame", over, "x real time");
    for (int row = 0; row < rows.size(); row++) {
      double time = median(micros[row]);
      table.add(rows.get(row).name, time, median(ratios[row]), 1e6 * rows.get(row).seconds / time);
    }
    return 0;
  }

  private static Settings settingsOf(String job) {
    String[] parts = job.split(",", 3);
    return FrameBenchmark.parse(parts[0], parts[1], parts[2]);
  }

  private static DoubleSupplier hops(FrameFormat format, Hops.Effect processor) {
    Hops hops = new Hops(format.hop());
    return () -> hops.next(processor);
  }

  private static double turn(DoubleSupplier frame) {
    long start = THREADS.getCurrentThreadCpuTime();
    for (int n = 0; n < FRAMES_A_TURN; n++) {
      if (Double.isNaN(frame.getAsDouble())) {
        throw new AssertionError("the output is NaN");
      }
    }
    return (THREADS.getCurrentThreadCpuTime() - start) / 1e3 / FRAMES_A_TURN;
  }
}

package org.panlens.bench.frame;

import static org.panlens.bench.song.Figures.median;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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

  @Parameters(paramLabel = "METHOD,LATENCY,ID:VALUE/...")
  private List<String> jobs =
      List.of(
          "sigmoid,studio,zone1.gain:6",
          "adress,studio,zone1.gain:6",
          "focus,studio,zone1.gain:6",
          "sigmoid,studio," + VOICE,
          "sigmoid,live,zone1.gain:6",
          "focus,live,zone1.gain:6",
          "sigmoid,live," + VOICE);

  @Option(
      names = "--against",
      description = "Another build's dist/target/panlens. Its Focus is then the yardstick.")
  private @Nullable Path other;

  @SuppressWarnings("ArrayRecordComponent")
  private record Row(String name, double seconds, DoubleSupplier frame, double[] micros) {
    static Row of(String name, Settings settings, Hops.Effect processor) {
      FrameFormat format = FrameFormat.of(Hops.RATE, settings.latency());
      Hops hops = new Hops(format.hop());
      return new Row(name, format.secondsPerHop(), () -> hops.next(processor), new double[ROUNDS]);
    }
  }

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    List<Row> rows = new ArrayList<>(List.of(yardstick()));
    for (String job : jobs) {
      String[] parts = job.split(",", 3);
      Settings settings = FrameBenchmark.parse(parts[0], parts[1], parts[2]);
      String name = parts[0] + " " + parts[1] + (job.contains("voice") ? " voice" : "");
      rows.add(Row.of(name, settings, new Processor(Hops.RATE, settings)::process));
    }
    for (int round = -ROUNDS; round < ROUNDS; round++) {
      for (Row row : rows) {
        row.micros[Math.max(0, round)] = turn(row.frame);
      }
    }
    Rows table = new Rows("medians", "us a frame", "over row 1", "x real time");
    for (Row row : rows) {
      double[] ratios = new double[ROUNDS];
      Arrays.setAll(ratios, round -> row.micros[round] / rows.get(0).micros[round]);
      double micros = median(row.micros);
      table.add(row.name, micros, median(ratios), 1e6 * row.seconds / micros);
    }
    return 0;
  }

  private Row yardstick() throws IOException, ReflectiveOperationException {
    if (other == null) {
      double seconds = 1024.0 / Hops.RATE;
      return new Row(
          "JTransforms' four FFTs", seconds, new FftBenchmark()::ffts, new double[ROUNDS]);
    }
    Settings focus = FrameBenchmark.parse("focus", "studio", "zone1.gain:6");
    return Row.of("the other's focus studio", focus, new OtherBuild(other).processor(focus));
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

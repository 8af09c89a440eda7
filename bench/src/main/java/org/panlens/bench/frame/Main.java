package org.panlens.bench.frame;

import static org.panlens.bench.song.Figures.median;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.panlens.internal.stream.Acceleration;

/**
 * The JMH benchmarks' work, in short turns, so that their ratios hold on a machine whose speed
 * drifts. Each argument is {@code METHOD,LATENCY,SETTINGS}, as {@link FrameBenchmark} takes them.
 */
public final class Main {
  private static final int ROUNDS = 300;
  private static final int FRAMES_A_TURN = 64;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final List<String> USUAL =
      List.of(
          "sigmoid,studio,zone1.gain:0",
          "sigmoid,studio,zone1.gain:6",
          "adress,studio,zone1.gain:6",
          "sigmoid,studio,zone1.gain:6/zone1.move:50",
          "sigmoid,live,zone1.gain:6");

  private Main() {}

  public static void main(String[] args) {
    Acceleration.awaitAll();
    List<String> names = new ArrayList<>(args.length == 0 ? USUAL : List.of(args));
    List<DoubleSupplier> work = new ArrayList<>(names.stream().map(Main::frameOf).toList());
    names.add(0, "four FFTs alone");
    work.add(0, new FftBenchmark()::ffts);

    double[][] micros = new double[work.size()][ROUNDS];
    for (int round = -ROUNDS; round < ROUNDS; round++) {
      for (int row = 0; row < micros.length; row++) {
        micros[row][Math.max(0, round)] = turn(work.get(row));
      }
    }
    System.out.printf("%-50s %10s %10s%n", "medians", "us a frame", "over FFTs");
    for (int row = 0; row < micros.length; row++) {
      double[] ratios = micros[row].clone();
      Arrays.setAll(ratios, round -> ratios[round] / micros[0][round]);
      System.out.printf(
          Locale.ROOT,
          "%-50s %10.1f %10.2f%n",
          names.get(row),
          median(micros[row]),
          median(ratios));
    }
  }

  private static DoubleSupplier frameOf(String words) {
    String[] parts = words.split(",", 3);
    FrameBenchmark benchmark = new FrameBenchmark();
    benchmark.method = parts[0];
    benchmark.latency = parts[1];
    benchmark.settings = parts[2];
    benchmark.build();
    return benchmark::frame;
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

package org.panlens.bench.recovery;

import static org.panlens.bench.host.Plugin.RATE;
import static org.panlens.bench.song.Figures.median;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.panlens.bench.host.Plugin;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.param.Parameters;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plays a tone by the clock, 20 dB down once processed. Each trial has a new host. */
@Command(
    name = "recovery",
    description = "Times processed sound after an activation, and after a kill of the engine.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  private static final double TURN = 2 * Math.PI * 440 / RATE;
  private static final double PROCESSED = 0.1;
  private static final int BLOCK = 256;

  @Option(names = "--trials")
  private int trials = 100;

  @Option(names = "--latency")
  private String latency = "studio";

  @Mixin private Plugin plugin;

  private double largestKink;
  private double lowestPeak = 1;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    double[] scans = new double[trials];
    double[] starts = new double[trials];
    double[] recoveries = new double[trials];
    for (int trial = 0; trial < trials; trial++) {
      long began = System.nanoTime();
      try (Scratch scratch = new Scratch();
          ClapHost host = plugin.start(scratch, Map.of())) {
        host.latency();
        scans[trial] = (System.nanoTime() - began) / 1e9;
        starts[trial] = start(host, scratch);
        recoveries[trial] = kill(host);
        host.ask("stop", scratch.file("out"));
        inspect(RawAudio.read(scratch.file("out"))[0], host.latency());
      }
    }
    Rows rows = new Rows("milliseconds", "median", "most", "target", "within it");
    add(rows, "host start and scan", scans, 0.05);
    add(rows, "activation to processed sound", starts, 1.5);
    add(rows, "kill to processed sound", recoveries, 2);
    System.out.printf(
        Locale.ROOT,
        "%nlargest kink in the tone: %.1f dB (a plain switch: -1 dB)%n"
            + "lowest peak of a block, against processed sound: %.2f dB%n"
            + "trials: %d; the machine's load: %s%n",
        20 * Math.log10(largestKink),
        20 * Math.log10(lowestPeak / PROCESSED),
        trials,
        Plugin.load());
    return 0;
  }

  private double start(ClapHost host, Scratch scratch) throws IOException {
    float[] tone = new float[RATE];
    for (int i = 0; i < RATE; i++) {
      tone[i] = (float) Math.sin(TURN * i);
    }
    RawAudio.write(scratch.file("tone"), new float[][] {tone, tone});
    host.set(Parameters.LATENCY, Parameters.LATENCY.parse(latency));
    host.set(Parameters.zone(0).on(), 0);
    host.set(Parameters.REST_GAIN, -20);
    host.ask("blocks", BLOCK);
    long began = System.nanoTime();
    host.ask("activate");
    host.ask("play", scratch.file("tone"), 20);
    return secondsToProcessedSound(host, began);
  }

  private static double kill(ClapHost host) {
    Plugin.pause(0.2);
    ProcessHandle engine = host.engines().get(0);
    long began = System.nanoTime();
    engine.destroyForcibly();
    return secondsToProcessedSound(host, began);
  }

  private static double secondsToProcessedSound(ClapHost host, long began) {
    Plugin.await("dry sound", () -> host.progress().peak() > 0.99);
    Plugin.await("processed sound", () -> host.progress().peak() < 1.01 * PROCESSED);
    return (System.nanoTime() - began) / 1e9;
  }

  /** A click is a sample that does not continue the tone; a gap is a block that is too quiet. */
  private void inspect(float[] heard, int latencyFrames) {
    for (int block = latencyFrames + BLOCK; block + BLOCK <= heard.length; block += BLOCK) {
      double peak = 0;
      for (int i = block; i < block + BLOCK; i++) {
        double kink = heard[i] - 2 * Math.cos(TURN) * heard[i - 1] + heard[i - 2];
        largestKink = Math.max(largestKink, Math.abs(kink));
        peak = Math.max(peak, Math.abs(heard[i]));
      }
      lowestPeak = Math.min(lowestPeak, peak);
    }
  }

  private static void add(Rows rows, String name, double[] seconds, double target) {
    double most = Arrays.stream(seconds).max().orElseThrow();
    double within = (double) Arrays.stream(seconds).filter(time -> time <= target).count();
    rows.add(name, 1e3 * median(seconds), 1e3 * most, 1e3 * target, within);
  }
}

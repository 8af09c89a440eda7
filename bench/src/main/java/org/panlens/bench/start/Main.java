package org.panlens.bench.start;

import static org.panlens.bench.song.Figures.median;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.panlens.bench.command.Commands;
import org.panlens.bench.host.Plugin;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plays by the clock, in blocks of 512 at 48 kHz. Each instance has a host of its own. */
@Command(
    name = "start",
    description =
        "Measures an engine's first minute and the start of many, beside another build's.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  private static final ZoneParameters ZONE = Parameters.zone(0);

  @Option(
      names = "--against",
      required = true,
      description = "The other build's dist/target/panlens.")
  private Path other;

  @Option(names = "--runs")
  private int runs = 3;

  @Option(names = "--seconds", description = "Of music, from an engine's activation on.")
  private double seconds = 60;

  @Option(names = "--latency")
  private String latency = "studio";

  @Option(names = "--method")
  private String method = "sigmoid";

  @Option(
      names = "--voice",
      split = ",",
      defaultValue = "any,only",
      description = "The zone's choices of voice.")
  private List<String> voices;

  @Option(names = "--instances", description = "How many start at once; 0 to leave that out.")
  private int instances = 16;

  @Mixin private Plugin plugin;

  /** Takes some figures of one build. */
  private interface Trial {
    double[] run(Plugin build) throws IOException;
  }

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    Rows rows = new Rows("medians", "this", "the other", "ratio");
    try (Scratch scratch = new Scratch()) {
      Path music = RawAudio.write(scratch.file("music"), Plugin.music());
      for (String voice : voices) {
        List<String> names =
            List.of("voice " + voice + ": processor s", "voice " + voice + ": MB at most");
        compare(rows, names, build -> playMusic(build, scratch, music, voice));
      }
      if (instances > 0) {
        compare(
            rows,
            List.of("s until all " + instances + " sound"),
            build -> startMany(build, scratch));
      }
    }
    return 0;
  }

  /** The two builds take turns. */
  private void compare(Rows rows, List<String> names, Trial trial) throws IOException {
    List<Plugin> builds = List.of(plugin, plugin.in(other));
    double[][][] figures = new double[names.size()][builds.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int build = 0; build < builds.size(); build++) {
        double[] taken = trial.run(builds.get(build));
        for (int row = 0; row < taken.length; row++) {
          figures[row][build][run] = taken[row];
        }
      }
    }
    for (int row = 0; row < figures.length; row++) {
      double[] both = Arrays.stream(figures[row]).mapToDouble(own -> median(own)).toArray();
      rows.add(names.get(row), both[0], both[1], both[0] / both[1]);
    }
  }

  /** The engine's processor time, of all its threads, and its peak of memory. */
  private double[] playMusic(Plugin build, Scratch scratch, Path music, String voice)
      throws IOException {
    try (ClapHost host = load(build, scratch)) {
      host.set(ZONE.voice(), ZONE.voice().parse(voice));
      host.ask("activate");
      host.ask("play", music);
      Plugin.playUntil(host, seconds);
      ProcessHandle engine = host.engines().get(0);
      return new double[] {
        engine.info().totalCpuDuration().orElseThrow().toMillis() / 1e3,
        Plugin.megabytes(engine, "VmHWM")
      };
    }
  }

  /** The seconds until every instance has turned a tone down. */
  private double[] startMany(Plugin build, Scratch scratch) throws IOException {
    float[] tone = new float[Plugin.RATE];
    for (int n = 0; n < tone.length; n++) {
      tone[n] = (float) Math.sin(n * Math.PI / 50);
    }
    Path file = RawAudio.write(scratch.file("tone"), new float[][] {tone, tone});
    List<ClapHost> hosts = new ArrayList<>();
    try {
      while (hosts.size() < instances) {
        hosts.add(load(build, scratch));
      }
      long began = System.nanoTime();
      for (ClapHost host : hosts) {
        host.ask("activate");
        host.ask("play", file);
      }
      for (ClapHost host : hosts) {
        Plugin.await("processed sound", () -> Math.abs(host.progress().peak() - 0.1) < 0.002);
      }
      return new double[] {(System.nanoTime() - began) / 1e9};
    } finally {
      hosts.forEach(ClapHost::close);
    }
  }

  private ClapHost load(Plugin build, Scratch scratch) {
    ClapHost host = build.start(scratch, Map.of());
    host.set(Parameters.LATENCY, Parameters.LATENCY.parse(latency));
    host.set(Parameters.METHOD, Parameters.METHOD.parse(method));
    host.set(ZONE.gain(), -20);
    host.ask("blocks", 512);
    return host;
  }
}

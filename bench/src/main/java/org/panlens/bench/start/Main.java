package org.panlens.bench.start;

import static org.panlens.bench.song.Figures.median;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.panlens.bench.command.Commands;
import org.panlens.bench.host.Plugin;
import org.panlens.bench.song.Rows;
import org.panlens.bench.song.Scratch;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.param.Parameters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plays a tone by the clock, 20 dB down once processed. Each instance has a host of its own. */
@Command(
    name = "start",
    description = "Measures the start of one engine and of sixteen, in turns with another build's.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  private static final int MANY = 16;

  /** By then an engine has done all that it does to get ready. */
  private static final double SETTLED_SECONDS = 6;

  @Option(
      names = "--against",
      required = true,
      description = "The other build's dist/target/panlens.")
  private Path other;

  @Option(names = "--runs")
  private int runs = 3;

  @Mixin private Plugin plugin;

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException {
    List<Plugin> builds = List.of(plugin, plugin.in(other));
    List<String> names =
        List.of("processor s, to first sound", "processor s, in all", "s until sixteen all sound");
    double[][][] seconds = new double[names.size()][builds.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int build = 0; build < builds.size(); build++) {
        try (Project one = new Project(builds.get(build), 1)) {
          one.start();
          seconds[0][build][run] = one.processorSeconds();
          Plugin.pause(SETTLED_SECONDS);
          seconds[1][build][run] = one.processorSeconds();
        }
        try (Project many = new Project(builds.get(build), MANY)) {
          seconds[2][build][run] = many.start();
        }
      }
    }
    Rows rows = new Rows("medians", "this", "the other", "ratio");
    for (int row = 0; row < seconds.length; row++) {
      double[] both = Arrays.stream(seconds[row]).mapToDouble(own -> median(own)).toArray();
      rows.add(names.get(row), both[0], both[1], both[0] / both[1]);
    }
    return 0;
  }

  private static final class Project implements AutoCloseable {
    private final Scratch scratch = new Scratch();
    private final List<ClapHost> hosts = new ArrayList<>();

    Project(Plugin plugin, int instances) throws IOException {
      float[] tone = new float[Plugin.RATE];
      IntStream.range(0, tone.length).forEach(n -> tone[n] = (float) Math.sin(n * Math.PI / 50));
      RawAudio.write(scratch.file("tone"), new float[][] {tone, tone});
      for (int instance = 0; instance < instances; instance++) {
        ClapHost host = plugin.start(scratch, Map.of());
        hosts.add(host);
        host.set(Parameters.zone(0).gain(), -20);
        host.ask("blocks", 512);
      }
    }

    /** Gives the seconds until all are processing. */
    double start() {
      long began = System.nanoTime();
      for (ClapHost host : hosts) {
        host.ask("activate");
        host.ask("play", scratch.file("tone"));
      }
      for (ClapHost host : hosts) {
        Plugin.await("processed sound", () -> Math.abs(host.progress().peak() - 0.1) < 0.002);
      }
      return (System.nanoTime() - began) / 1e9;
    }

    double processorSeconds() {
      return hosts.get(0).engines().get(0).info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    @Override
    public void close() throws IOException {
      hosts.forEach(ClapHost::close);
      scratch.close();
    }
  }
}

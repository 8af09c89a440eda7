package org.panlens.bench.soak;

import static org.panlens.bench.host.Plugin.RATE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.HdrHistogram.DoubleHistogram;
import org.jspecify.annotations.Nullable;
import org.panlens.bench.host.Plugin;
import org.panlens.bench.song.Scratch;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.hosts.Script;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plays through the plugin by the clock, with every part turned down so that a dry block shows. */
@Command(
    name = "soak",
    description = "Times the audio callback at 48 kHz, with automation and the editor open.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  @Option(names = "--minutes", description = "For each run.")
  private double minutes = 10;

  @Option(
      names = "--against",
      description = "Another build's dist/target/panlens, to take turns with.")
  private @Nullable Path other;

  @Option(names = "--runs", description = "Of each build.")
  private int runs = 1;

  @Option(names = "--blocks", split = ",", defaultValue = "64,256,1024")
  private List<Integer> blocks;

  @Option(names = "--latency", split = ",", defaultValue = "studio,live")
  private List<String> latencies;

  @Option(names = "--method")
  private String method = "sigmoid";

  @Option(names = "--voice", description = "The zone's choice of voice.")
  private String voice = "any";

  @Option(names = "--faders", description = "Automates the four stems' faders too.")
  private boolean faders;

  @Option(names = "--music", description = "Plays the finished mixes in turn, instead of noise.")
  private boolean music;

  @Option(names = "--no-editor")
  private boolean noEditor;

  @Option(names = "--awake", description = "Keeps idle cores from sleeping.")
  private boolean awake;

  @Mixin private Plugin plugin;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (awake) {
      Cores.keepAwake();
    }
    List<Plugin> builds = other == null ? List.of(plugin) : List.of(plugin, plugin.in(other));
    for (String latency : latencies) {
      for (int block : blocks) {
        for (int run = 0; run < runs * builds.size(); run++) {
          soak(builds.get(run % builds.size()), latency, block);
        }
      }
    }
    return 0;
  }

  private void soak(Plugin build, String latency, int block) throws IOException {
    try (Scratch scratch = new Scratch();
        Display display = new Display();
        ClapHost host = build.start(scratch, Map.of("DISPLAY", display.name()))) {
      double choice = Parameters.LATENCY.parse(latency);
      host.set(Parameters.LATENCY, choice);
      print(
          "%n%s, %s, %s and voice %s%s on %s, blocks of %d, %s minutes",
          build,
          latency,
          method,
          voice,
          faders ? ", with faders," : "",
          music ? "music" : "noise",
          block,
          minutes);
      soak(host, scratch, block, FrameFormat.of(RATE, Latency.values()[(int) choice]).hop());
    }
  }

  private void soak(ClapHost host, Scratch scratch, int block, int hop) throws IOException {
    double seconds = 60 * minutes;
    host.set(Parameters.METHOD, Parameters.METHOD.parse(method));
    host.set(Parameters.zone(0).voice(), Parameters.zone(0).voice().parse(voice));
    host.set(Parameters.REST_GAIN, -40);
    host.ask("blocks", block);
    host.ask("script", automation(seconds).write(scratch.file("script")));
    host.ask("activate");
    host.ask(
        "play", RawAudio.write(scratch.file("loop"), music ? Plugin.music() : noise()), 0, seconds);
    Plugin.await("the engine", () -> isReady(scratch));
    Plugin.await("processed sound", () -> host.progress().peak() < Trace.DRY_PEAK / 2);
    // Quiet music can pass for processed sound; the fade from dry is over by then all the same.
    int firstBlock = (int) ((host.progress().frames() + RATE / 2) / block);
    if (!noEditor) {
      host.ask("open");
    }

    ProcessHandle engine = host.engines().get(0);
    double stolen = Cores.stolenSeconds();
    Plugin.playUntil(host, seconds / 5);
    double earlyMemory = Plugin.megabytes(engine, "VmRSS");
    Plugin.playUntil(host, seconds);
    double lateMemory = Plugin.megabytes(engine, "VmRSS");
    double peakMemory = Plugin.megabytes(engine, "VmHWM");
    print(
        "  real-time priority: %s; editors: %d; the machine's load: %s; lost to a hypervisor: %.1f s",
        host.progress().realTime(),
        host.editors().size(),
        Plugin.load(),
        Cores.stolenSeconds() - stolen);
    host.ask("stop", scratch.file("out"), scratch.file("trace"));
    int slack = host.latency() / 5;
    host.close(); // which completes the log

    report(new Trace(scratch.file("trace"), firstBlock), block, hop, slack);
    print(
        "  fallbacks by the plugin's own count, which quiet music cannot hide: %d",
        fallbacks(scratch));
    long collections =
        Plugin.log(scratch).stream()
            .dropWhile(line -> !line.contains(" is ready "))
            .filter(line -> line.contains("[gc]"))
            .count();
    print(
        "  engine: %d collections after warm-up; %.1f MB after a fifth of the time, %.1f at the end, %.1f at most",
        collections, earlyMemory, lateMemory, peakMemory);
  }

  private static boolean isReady(Scratch scratch) {
    try {
      return Plugin.log(scratch).stream().anyMatch(line -> line.contains(" is ready "));
    } catch (IOException e) {
      return false; // there is no log yet
    }
  }

  private static int fallbacks(Scratch scratch) throws IOException {
    return Plugin.log(scratch).stream()
        .filter(line -> line.contains("fell back to dry"))
        .mapToInt(line -> Integer.parseInt(line.replaceAll(".*; (\\d+) times.*", "$1")))
        .max()
        .orElse(0);
  }

  private static void report(Trace trace, int block, int hop, int slack) {
    double blockTime = 1e6 * block / RATE;
    print("  %-22s %9s %9s %9s", "microseconds", "median", "99.9 %", "most");
    row("callback", trace.callback());
    row("plain copy", trace.plainCopy());
    row("the machine's stalls", trace.stalls());
    print(
        "  the callback's 99.9th percentile is %.2f %% of the block, which %s the slack",
        100 * trace.callback().getValueAtPercentile(99.9) / blockTime,
        block <= slack ? "fits" : "exceeds");
    print(
        "  blocks past their deadline: %d; of the plain copy: %d",
        trace.overruns(blockTime), trace.plainOverruns(blockTime));

    // Stalls explain a fallback if they took half of the time that the engine had.
    int blocksAhead = slack / block + 1;
    double engineTime = block <= hop ? blocksAhead * blockTime : blockTime / 2;
    List<String> unexplained =
        trace
            .fallbacks()
            .filter(n -> trace.stalledAround(n, blocksAhead + 1, blockTime) < engineTime / 2)
            .mapToObj(n -> String.format(Locale.ROOT, "%.1f s", n * blockTime / 1e6))
            .toList();
    print(
        "  fallbacks to dry: %d; that stalls do not explain: %d %s",
        trace.fallbacks().count(), unexplained.size(), unexplained.stream().limit(8).toList());
  }

  private static void row(String name, DoubleHistogram times) {
    print(
        "  %-22s %9.1f %9.1f %9.1f",
        name,
        times.getValueAtPercentile(50),
        times.getValueAtPercentile(99.9),
        times.getMaxValue());
  }

  /** Position, gain and any faders move all the time, at 188 changes a second each. */
  private Script automation(double seconds) {
    ZoneParameters zone = Parameters.zone(0);
    long end = (long) (seconds * RATE);
    Script script = new Script();
    for (int stem = 0; faders && stem < Parameters.STEMS.size(); stem++) {
      double speed = (1 + 0.7 * stem) * seconds;
      script.curve(
          20L * stem,
          end,
          256,
          Parameters.STEMS.get(stem).gain(),
          x -> -6 + 6 * Math.sin(speed * x));
    }
    return script
        .curve(0, end, 256, zone.position(), x -> 80 * Math.sin(x * seconds))
        .curve(100, end, 256, zone.gain(), x -> -37 + 3 * Math.sin(2.3 * x * seconds));
  }

  private static float[][] noise() {
    Random random = new Random(1);
    float[][] noise = new float[2][3 * RATE];
    for (float[] channel : noise) {
      for (int i = 0; i < channel.length; i++) {
        channel[i] = random.nextFloat() - 0.5f;
      }
    }
    return noise;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}

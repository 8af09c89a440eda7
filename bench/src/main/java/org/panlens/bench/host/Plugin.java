package org.panlens.bench.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Scratch;
import org.panlens.cli.install.Installation;
import org.panlens.hosts.ClapHost;
import picocli.CommandLine.Option;

/** Which copy of the plugin a benchmark measures. */
public final class Plugin {
  public static final int RATE = 48_000;

  @Option(
      names = "--product",
      paramLabel = "DIR",
      description = "The folder of Panlens.vst3. By default, the one that ./panlens has built.")
  private Path product = Path.of(System.getProperty("panlens.root", "."), "dist/target/panlens");

  @Option(names = "--vst3", description = "Goes through VST3 instead of CLAP.")
  private boolean vst3;

  /** The same format of another build. */
  public Plugin in(Path otherProduct) {
    Plugin other = new Plugin();
    other.product = otherProduct;
    other.vst3 = vst3;
    return other;
  }

  @Override
  public String toString() {
    return product + (vst3 ? ", VST3" : ", CLAP");
  }

  /** Starts a host, whose plugin logs into the scratch folder. */
  public ClapHost start(Scratch scratch, Map<String, String> variables) {
    Installation built = Installation.in(product);
    if (!Files.exists(built.library())) {
      throw new PanlensException("there is no plugin in " + product + "; run ./panlens first");
    }
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("XDG_STATE_HOME", scratch.file("state").toString());
    environment.put("XDG_DATA_HOME", scratch.file("data").toString());
    String host = built.resources().resolve("bin/panlens-clap-host").toString();
    String library = built.library().toAbsolutePath().toString();
    return new ClapHost(
        vst3 ? List.of(host, library, "--vst3") : List.of(host, library), environment);
  }

  /** The finished mixes in turn, each with a peak of 0.5, and at {@link #RATE} whatever its own. */
  public static float[][] music() throws IOException {
    List<Clip> clips;
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("panlens.data"), "mixes"))) {
      clips =
          files.filter(file -> file.toString().endsWith(".flac")).sorted().map(Clip::read).toList();
    }
    Clip all = new Clip(clips.stream().mapToInt(Clip::length).sum());
    for (Clip clip : clips) {
      Clip scaled = clip.times(0.5 / clip.peak());
      all.write(scaled.left, scaled.right, scaled.length());
    }
    return new float[][] {all.left, all.right};
  }

  /** Resident memory, the pages shared with other engines included: VmRSS now, VmHWM at most. */
  public static double megabytes(ProcessHandle process, String field) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
        .filter(line -> line.startsWith(field))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
        .sum();
  }

  public static List<String> log(Scratch scratch) throws IOException {
    return Files.readAllLines(scratch.file("state/panlens/plugin.log"));
  }

  /** Waits for a condition, for up to a minute. */
  public static void await(String what, BooleanSupplier condition) {
    for (long began = System.nanoTime(); !condition.getAsBoolean(); pause(0.005)) {
      if (System.nanoTime() - began > 60e9) {
        throw new PanlensException("waited a minute for " + what);
      }
    }
  }

  public static void playUntil(ClapHost host, double seconds) {
    for (double left; (left = seconds - (double) host.progress().frames() / RATE) > 0; ) {
      pause(left);
    }
  }

  public static void pause(double seconds) {
    LockSupport.parkNanos((long) (seconds * 1e9));
  }

  /** What else the machine was doing, as the kernel's load averages. */
  public static String load() throws IOException {
    return String.join(
        " ", List.of(Files.readString(Path.of("/proc/loadavg")).split(" ", -1)).subList(0, 3));
  }
}

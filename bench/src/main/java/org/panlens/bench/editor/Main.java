package org.panlens.bench.editor;

import static org.panlens.bench.song.Figures.median;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.bench.command.Commands;
import org.panlens.bench.host.Plugin;
import org.panlens.bench.song.Scratch;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.param.Parameters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures the editor from outside, by what reaches the screen and what its processes use. */
@Command(name = "editor", mixinStandardHelpOptions = true, description = "Benchmarks the editor.")
public final class Main implements Callable<Integer> {
  private static final int RATE = 48_000;
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  /** Long enough for the compiler to settle, or for the display to fade. */
  private static final Duration SETTLING = Duration.ofSeconds(12);

  @Option(names = "--opens", description = "How often to open the editor. Default: 50.")
  private int opens = 50;

  @Option(names = "--seconds", description = "How long each rate is measured. Default: 10.")
  private int seconds = 10;

  @Option(names = "--against", description = "Another build's dist/target/panlens.")
  private @Nullable Path other;

  @Mixin private Plugin plugin;

  public static void main(String[] args) {
    System.exit(Commands.run(new Main(), args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    measure(plugin);
    if (other != null) {
      System.out.printf("%nThe other build%n");
      measure(plugin.in(other));
    }
    return 0;
  }

  private void measure(Plugin build) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch();
        Screen screen = new Screen(scratch.file("screen"));
        ClapHost host =
            build.start(
                scratch,
                Map.of(
                    "DISPLAY",
                    screen.display(),
                    "LIBGL_ALWAYS_SOFTWARE",
                    "1",
                    "XDG_CACHE_HOME",
                    scratch.file("cache").toString()))) {
      host.ask("rate", RATE);
      host.ask("activate");
      host.ask("play", RawAudio.write(scratch.file("music"), denseMix()));
      host.set(Parameters.zone(0).gain(), 3);
      host.set(Parameters.zone(0).move(), -50);
      host.set(Parameters.zone(1).on(), 1);
      host.set(Parameters.zone(1).position(), 60);
      running(screen, host);
      host.ask("stop");
      host.ask("play", RawAudio.write(scratch.file("silence"), new float[2][RATE]));
      measure("open, silent", screen, host);
      close(host);
      host.ask("stop");
      if (opens > 0) {
        host.ask("play", scratch.file("music"));
        opening(screen, host);
      }
    }
  }

  private void running(Screen screen, ClapHost host) throws InterruptedException {
    System.out.printf(
        "%-16s %12s %14s %14s%n", "editor", "pictures/s", "editor % core", "engine % core");
    open(screen, host);
    measure("open, playing", screen, host);
    ScheduledExecutorService automation = Executors.newSingleThreadScheduledExecutor();
    ScheduledFuture<?> sweep =
        automation.scheduleAtFixedRate(() -> sweep(host), 0, 10, TimeUnit.MILLISECONDS);
    measure("automated", screen, host);
    sweep.cancel(false);
    automation.shutdown();
    automation.awaitTermination(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
    host.ask("show", 0);
    measure("hidden, playing", screen, host);
    host.ask("show", 1);
  }

  private static void sweep(ClapHost host) {
    double phase = Math.sin(System.nanoTime() / 1e9);
    host.set(Parameters.zone(0).position(), 60 * phase);
    host.set(Parameters.zone(0).gain(), 6 * phase);
  }

  private void measure(String state, Screen screen, ClapHost host) throws InterruptedException {
    Thread.sleep(SETTLING.toMillis());
    List<ProcessHandle> editors = host.editors();
    List<ProcessHandle> engines = host.engines();
    double editorBefore = processorSeconds(editors);
    double engineBefore = processorSeconds(engines);
    int pictures = screen.countPictures(Duration.ofSeconds(seconds));
    System.out.printf(
        Locale.ROOT,
        "%-16s %12.1f %14.1f %14.1f%n",
        state,
        (double) pictures / seconds,
        100 * (processorSeconds(editors) - editorBefore) / seconds,
        100 * (processorSeconds(engines) - engineBefore) / seconds);
  }

  private void opening(Screen screen, ClapHost host) throws IOException, InterruptedException {
    Thread.sleep(SETTLING.toMillis());
    Footprint hostBefore = Footprint.of(host.process());
    Footprint serverBefore = Footprint.of(screen.server());
    double[] times = new double[opens];
    for (int i = 0; i < opens; i++) {
      times[i] = open(screen, host);
      close(host);
    }

    System.out.printf(
        Locale.ROOT,
        "%nfirst picture, over %d opens: median %.2f s, longest %.2f s%n",
        opens,
        median(times),
        Arrays.stream(times).max().orElseThrow());
    System.out.printf(
        "host before:     %s%nhost after:      %s%n", hostBefore, Footprint.of(host.process()));
    System.out.printf(
        "X server before: %s%nX server after:  %s%n", serverBefore, Footprint.of(screen.server()));
  }

  /** Returns the seconds until the first picture. */
  private static double open(Screen screen, ClapHost host) {
    long start = System.nanoTime();
    host.ask("open");
    await("a picture", screen::showsEditor);
    return (System.nanoTime() - start) / 1e9;
  }

  private static void close(ClapHost host) {
    host.ask("close");
    await("the editor's end", () -> host.process().children().count() == host.engines().size());
  }

  private static void await(String what, BooleanSupplier condition) {
    for (long end = System.nanoTime() + TIMEOUT.toNanos(); !condition.getAsBoolean(); ) {
      if (System.nanoTime() > end) {
        throw new PanlensException("waited in vain for " + what);
      }
      LockSupport.parkNanos(2_000_000);
    }
  }

  private static double processorSeconds(List<ProcessHandle> processes) {
    return processes.stream().mapToDouble(Footprint::processorSeconds).sum();
  }

  /** Unrelated noise in each channel, which lights the whole display. */
  private static float[][] denseMix() {
    Random random = new Random(1);
    float[][] stereo = new float[2][4 * RATE];
    for (int n = 0; n < 8 * RATE; n++) {
      stereo[n % 2][n / 2] = (float) (0.1 * random.nextGaussian());
    }
    return stereo;
  }
}

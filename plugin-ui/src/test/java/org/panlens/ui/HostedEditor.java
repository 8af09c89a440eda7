package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;

/** The real plugin in the small CLAP host, with its editor at the top left of a virtual screen. */
final class HostedEditor implements AutoCloseable {
  private static final Path ROOT = Path.of(System.getProperty("panlens.root"));

  final VirtualScreen screen;
  final ClapHost host;

  /** An editor with no window, which tells where the real one has its controls. */
  final HeadlessEditor headless;

  private final Path folder;

  HostedEditor(Path folder, String... screenOptions) throws IOException {
    this.folder = folder;
    screen = new VirtualScreen(folder, screenOptions);
    headless = new HeadlessEditor(folder.resolve("panlens/presets"));
    host =
        new ClapHost(
            ROOT.resolve("hosts/target/native/panlens-clap-host"),
            ROOT.resolve("native-shim/target/native/Panlens.clap"),
            Map.of(
                "DISPLAY", screen.display(),
                "PANLENS_JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "PANLENS_CLASSPATH", System.getProperty("java.class.path"),
                "XDG_STATE_HOME", folder.toString(),
                "XDG_DATA_HOME", folder.toString(),
                "XDG_CACHE_HOME", folder.toString()));
  }

  void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime())
          .withFailMessage(() -> "waited in vain for " + what + ": " + host.events() + "\n" + log())
          .isLessThan(end);
      LockSupport.parkNanos(10_000_000);
    }
  }

  boolean showsEditor() {
    return screen.pixel(2, 2) == Theme.WINDOW;
  }

  void open(double scale) {
    host.ask("open", scale);
    await("the editor's first picture", this::showsEditor);
  }

  /** Opens the editor, and clicks on "Add a zone". */
  void openWithZones(double scale) throws IOException, InterruptedException {
    open(scale);
    Box box = headless.box("zones");
    screen.xdotool("mousemove", scale * box.centreX(), scale * box.centreY(), "click", 1);
    headless.click("zones");
  }

  void play(float[][] loop) throws IOException {
    host.ask("activate");
    host.ask("play", RawAudio.write(folder.resolve("loop"), loop));
  }

  void click(String id) throws IOException, InterruptedException {
    Box box = headless.box(id);
    screen.xdotool("mousemove", box.centreX(), box.centreY(), "click", 1);
  }

  /** Drags with the real pointer, in two steps. */
  void drag(double x, double y, double across, double down)
      throws IOException, InterruptedException {
    screen.xdotool("mousemove", x, y, "mousedown", 1, "mousemove", x + across / 2, y + down / 2);
    screen.xdotool("mousemove", x + across, y + down, "mouseup", 1);
  }

  /** The host's events that start with any of some words. */
  List<String> events(String... kinds) {
    return host.events().stream()
        .filter(event -> Stream.of(kinds).anyMatch(event::startsWith))
        .toList();
  }

  String log() {
    Path file = folder.resolve("panlens/plugin.log");
    try {
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    host.close();
    screen.close();
  }
}

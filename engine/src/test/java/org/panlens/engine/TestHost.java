package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.panlens.hosts.ClapHost;
import org.panlens.hosts.RawAudio;
import org.panlens.param.Parameters;

/** The built plugin in the small host, with a folder of its own for files and logs. */
final class TestHost implements AutoCloseable {
  private static final Path ROOT = Path.of(System.getProperty("panlens.root"));
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin/java").toString();

  final Path folder;
  final ClapHost host;

  TestHost(Path folder) {
    this(folder, Map.of());
  }

  TestHost(Path folder, Map<String, String> variables, String... launcher) {
    this(folder, variables, List.of(launcher), List.of());
  }

  /** The same host, through the library's VST3 side. */
  static TestHost vst3(Path folder, Map<String, String> variables) {
    return new TestHost(folder, variables, List.of(), List.of("--vst3"));
  }

  private TestHost(
      Path folder, Map<String, String> variables, List<String> launcher, List<String> options) {
    this.folder = folder;
    List<String> command = new ArrayList<>(launcher);
    command.add(ROOT.resolve("hosts/target/native/panlens-clap-host").toString());
    command.add(ROOT.resolve("native-shim/target/native/Panlens.clap").toString());
    command.addAll(options);
    Map<String, String> environment = environment(folder);
    environment.putAll(variables);
    host = new ClapHost(command, environment);
  }

  /** Has the plugin start its children from this test's own classes. */
  static Map<String, String> environment(Path folder) {
    return new HashMap<>(
        Map.of(
            "PANLENS_JAVA", JAVA,
            "PANLENS_CLASSPATH", System.getProperty("java.class.path"),
            "DISPLAY", "", // or the sizes would follow the desktop's scale
            "XDG_STATE_HOME", folder.toString(),
            "XDG_DATA_HOME", folder.toString(),
            "XDG_CACHE_HOME", folder.toString()));
  }

  /** Variables that have the plugin run a shell script in place of Java. */
  static Map<String, String> javaIs(Path folder, String script) throws IOException {
    Path file = Files.writeString(folder.resolve("java"), "#!/bin/bash\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    return Map.of("PANLENS_JAVA", file.toString());
  }

  /** Variables that have the plugin start a test's class in place of one of its own. */
  static Map<String, String> mainIs(Path folder, String main, Class<?> other, String... options)
      throws IOException {
    return javaIs(
        folder,
        "exec '%s' %s \"${@/%s/%s}\""
            .formatted(JAVA, String.join(" ", options), main, other.getName()));
  }

  static void await(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        fail("waited in vain for " + what);
      }
      LockSupport.parkNanos(5_000_000);
    }
  }

  static String textOf(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      return ""; // it is not there yet, or no longer
    }
  }

  static void signal(ProcessHandle process, String name) throws IOException, InterruptedException {
    new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
  }

  /** A dead child of a dead parent counts as gone, even if nobody has reaped it. */
  static boolean isGone(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  void activateOffline() {
    host.ask("offline", 1);
    host.ask("activate");
  }

  /** Has the engine, and only the engine, change the level of everything. */
  void processBy(double decibels) {
    host.set(Parameters.zone(0).on(), 0);
    host.set(Parameters.REST_GAIN, decibels);
  }

  /** As {@link #run}, for a render that the plugin must report as failed. */
  float[][] runInVain(float[][] input) throws IOException {
    assertThatThrownBy(() -> run(input)).hasMessageContaining("could not process");
    return RawAudio.read(folder.resolve("out"));
  }

  float[][] run(float[][] input) throws IOException {
    host.ask("run", RawAudio.write(folder.resolve("in"), input), folder.resolve("out"));
    return RawAudio.read(folder.resolve("out"));
  }

  void play(float[][] loop, int secondsKept) throws IOException {
    host.ask("play", RawAudio.write(folder.resolve("loop"), loop), secondsKept);
  }

  float[][] stop() throws IOException {
    host.ask("stop", folder.resolve("out"));
    return RawAudio.read(folder.resolve("out"));
  }

  ProcessHandle engine() {
    return only("an engine", host::engines);
  }

  ProcessHandle editor() {
    return only("an editor", host::editors);
  }

  private static ProcessHandle only(String what, Supplier<List<ProcessHandle>> processes) {
    List<ProcessHandle> found = new ArrayList<>();
    await(what, () -> found.addAll(processes.get()));
    return found.get(0);
  }

  String log() {
    return textOf(folder.resolve("panlens/plugin.log"));
  }

  @Override
  public void close() {
    host.close();
  }
}

package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.panlens.engine.Signals.RATE;
import static org.panlens.engine.TestHost.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.panlens.hosts.Script;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** The engine process in the surroundings that hosts give it. */
@Execution(ExecutionMode.CONCURRENT)
class HostsTest {
  private static final float[][] NOISE = Signals.noise(RATE, 1);

  @TempDir Path folder;

  private static void assertProcesses(TestHost rig) throws IOException {
    rig.processBy(20);
    rig.activateOffline();
    assertThat(rig.run(NOISE)[0][6120] / NOISE[0][1000]).isBetween(9.999f, 10.001f);
  }

  @Test
  void aKilledHostLeavesNoProcessAndNoFile() throws Exception {
    ScriptedEditor editor = new ScriptedEditor(folder);
    try (TestHost rig = editor.rig()) {
      rig.host.ask("embed", 1);
      rig.host.ask("activate");
      editor.awaitView("engine=RUNNING");
      List<ProcessHandle> children = List.of(rig.engine(), rig.editor());
      for (ProcessHandle child : children) {
        // Whatever it has mapped to write is anonymous.
        assertThat(Files.readAllLines(Path.of("/proc/" + child.pid() + "/maps")))
            .filteredOn(line -> line.contains(" rw-s "))
            .isNotEmpty()
            .allMatch(line -> line.contains("/memfd:panlens-"));
      }
      rig.host.process().destroyForcibly();
      await("the children's end", () -> children.stream().allMatch(TestHost::isGone));
      try (Stream<Path> files = Files.walk(folder)) {
        assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
            .isSubsetOf("plugin.log", "java", "view", "view.new");
      }
    }
  }

  @Test
  void theHostsJavaOptionsAndOpenFilesDoNotReachTheEngine() throws IOException {
    Map<String, String> broken =
        Map.of("JAVA_TOOL_OPTIONS", "-Xwrong", "_JAVA_OPTIONS", "-Xno", "JDK_JAVA_OPTIONS", "-Xo");
    String withOpenFile = "exec \"$@\" 77>'" + folder + "/device'";
    try (TestHost rig = new TestHost(folder, broken, "bash", "-c", withOpenFile, "bash")) {
      assertProcesses(rig);
      assertThat(Path.of("/proc/" + rig.host.process().pid() + "/fd/77")).exists();
      assertThat(Path.of("/proc/" + rig.engine().pid() + "/fd/77")).doesNotExist();
    }
  }

  @Test
  void itWorksWithNoRightToPriorityOrLockedMemory() throws IOException {
    // Root keeps both rights whatever its limits, unless it gives up the capabilities.
    String limited =
        "ulimit -r 0 -l 0; [ $UID != 0 ] || set -- setpriv --bounding-set -sys_nice,-ipc_lock "
            + "--inh-caps -all \"$@\"; exec \"$@\"";
    try (TestHost rig = new TestHost(folder, Map.of(), "bash", "-c", limited, "bash")) {
      rig.processBy(-20);
      rig.host.ask("activate");
      rig.play(Signals.tone(440, 1), 0);
      await("processed sound", () -> Math.abs(rig.host.progress().peak() - 0.1) < 0.001);
      assertThat(rig.host.progress().realTime()).isFalse();
    }
  }

  @Test
  void theEngineWithItsNetworksAndTheEditorsJvmRunInTwoGigabytesOfAddresses() throws IOException {
    ScriptedEditor editor = new ScriptedEditor(folder);
    Map<String, String> scripted =
        TestHost.mainIs(folder, "org.panlens.ui.EditorMain", ScriptedEditorMain.class);
    try (TestHost rig =
        new TestHost(folder, scripted, "bash", "-c", "ulimit -v 2000000; exec \"$@\"", "bash")) {
      rig.host.ask("embed", 1);
      assertProcesses(rig);
      rig.host.set(Parameters.zone(0).on(), 1);
      rig.host.set(Parameters.zone(0).voice(), Parameters.zone(0).voice().parse("only"));
      rig.run(NOISE);
      editor.awaitView("network=; stems=[loud");
      assertThat(rig.log()).doesNotContain("died").doesNotContain("ended");
    }
  }

  @Test
  void theEngineTakesAPriorityJustUnderTheAudioThreads() throws IOException {
    try (TestHost rig = new TestHost(folder)) {
      rig.host.ask("activate");
      rig.play(NOISE, 0);
      await("playback", () -> rig.host.progress().frames() > 0);
      assumeTrue(rig.host.progress().realTime(), "this user has no right to real-time priority");
      File tasks = new File("/proc/" + rig.engine().pid() + "/task");
      // The host's 70 less one is -70 in the eighteenth field.
      await(
          "priority 69",
          () ->
              Stream.of(tasks.listFiles())
                  .map(task -> TestHost.textOf(task.toPath().resolve("stat")))
                  .anyMatch(stat -> stat.matches("(?s).*\\)( \\S+){15} -70 .*")));
    }
  }

  @Test
  void throughVst3ItPlaysByTheClockWhileTheEditorChangesIt() throws IOException {
    ScriptedEditor editor = new ScriptedEditor(folder);
    try (TestHost rig =
        TestHost.vst3(
            folder,
            TestHost.mainIs(folder, "org.panlens.ui.EditorMain", ScriptedEditorMain.class))) {
      rig.processBy(-20);
      rig.host.ask("activate");
      rig.play(Signals.tone(440, 1), 0);
      await("processed sound", () -> Math.abs(rig.host.progress().peak() - 0.1) < 0.001);
      rig.host.ask("embed", 1);
      editor.order("change rest.gain -40");
      await("the change", () -> Math.abs(rig.host.progress().peak() - 0.01) < 0.0001);
    }
  }

  @Test
  void afterItsWarmUpTheEngineAllocatesNothing() throws IOException {
    String main = "org.panlens.engine.EngineMain";
    try (TestHost rig =
        new TestHost(folder, TestHost.mainIs(folder, main, MeasuredEngineMain.class))) {
      assertProcesses(rig);
      Script script = new Script();
      Random random = new Random(1);
      for (int frame = 0; frame < 4 * RATE; frame += 50) {
        Parameter parameter = Parameters.ALL.get(random.nextInt(Parameters.ALL.size()));
        if (parameter.automatable()) {
          script.at(frame, parameter, parameter.denormalise(random.nextDouble()));
        }
      }
      rig.host.ask("blocks", 64);

      // A thread that has a method compiled is charged, once, for its class's string constants.
      long first = MeasuredEngineMain.allocated(folder);
      long inPass = -1;
      for (int pass = 0; pass < 8 && inPass != 0; pass++) {
        long before = MeasuredEngineMain.allocated(folder);
        rig.host.ask("script", script.write(folder.resolve("script")));
        for (String command : List.of("reset", "activate", "locate 1000000", "offline 1")) {
          rig.host.ask(command);
          rig.run(NOISE);
        }
        inPass = MeasuredEngineMain.allocated(folder) - before;
      }
      assertThat(first).isPositive();
      assertThat(inPass).as("bytes in 3000 blocks").isZero();
      assertThat(MeasuredEngineMain.allocated(folder) - first).isLessThan(8192);
    }
  }
}

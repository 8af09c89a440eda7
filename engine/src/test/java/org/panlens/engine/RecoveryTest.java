package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.engine.Signals.RATE;
import static org.panlens.engine.Signals.firstDifference;
import static org.panlens.engine.TestHost.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.panlens.Processor;
import org.panlens.hosts.Script;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;

/** Whatever happens to the engine, the sound goes on. Processed sound is 20 dB under dry. */
@Execution(ExecutionMode.CONCURRENT)
class RecoveryTest {
  private static final int HERTZ = 440;
  private static final float PEAK = 0.5f;
  private static final float[][] TONE = Signals.tone(HERTZ, PEAK);
  private static final float[][] NOISE = Signals.noise(RATE, 1);

  @TempDir Path folder;

  /** A rig whose engines each start only after {@link #letAnEngineStart}. */
  private TestHost heldBack() throws IOException {
    String script = "until rm '%s/go' 2>/dev/null; do sleep 0.05; done; exec '%s' \"$@\"";
    return new TestHost(folder, TestHost.javaIs(folder, script.formatted(folder, TestHost.JAVA)));
  }

  private void letAnEngineStart() throws IOException {
    Files.createFile(folder.resolve("go"));
  }

  private static void startPlaying(TestHost rig) throws IOException {
    rig.processBy(-20);
    rig.host.ask("blocks", 256);
    rig.host.ask("activate");
    rig.play(TONE, 60);
  }

  private static void awaitLevel(TestHost rig, String what, double peak) {
    await(what, () -> Math.abs(rig.host.progress().peak() / peak - 1) < 0.01);
  }

  private static void awaitDry(TestHost rig) {
    awaitLevel(rig, "dry sound", PEAK);
  }

  private static void awaitProcessed(TestHost rig) {
    awaitLevel(rig, "processed sound", PEAK / 10);
  }

  /** The tone is in time throughout, between its two levels, and never bends more than a fade. */
  private static void assertSeamless(float[] heard) {
    double misfit = 0;
    double bend = 0;
    double turn = 2 * Math.cos(2 * Math.PI * HERTZ / RATE);
    for (int i = 5120 + 512; i < heard.length; i++) {
      double dry = TONE[0][(i - 5120) % RATE];
      misfit = Math.max(misfit, Math.abs(heard[i] - 0.55 * dry) - 0.45 * Math.abs(dry));
      bend = Math.max(bend, Math.abs(heard[i] - turn * heard[i - 1] + heard[i - 2]));
    }
    assertThat(misfit).isLessThan(0.1 * PEAK);
    assertThat(bend).as("a plain switch would give 0.45").isLessThan(0.002);
  }

  @Test
  void anEngineThatIsSlowToStartOrKilledGivesAlignedDrySoundAndThenProcessedSound()
      throws IOException {
    try (TestHost rig = heldBack()) {
      startPlaying(rig);
      awaitDry(rig);
      letAnEngineStart();
      awaitProcessed(rig);
      ProcessHandle first = rig.engine();
      first.destroyForcibly();
      awaitDry(rig);
      letAnEngineStart();
      awaitProcessed(rig);
      assertThat(rig.engine()).isNotEqualTo(first);
      assertSeamless(rig.stop()[0]);
      assertThat(rig.log()).contains("engine " + first.pid() + " died (signal 9)");
    }
  }

  @Test
  void outputGainHoldsWhileTheEngineStartsAndAfterItIsKilled() throws IOException {
    try (TestHost rig = heldBack()) {
      letAnEngineStart();
      rig.host.set(Parameters.OUTPUT_GAIN, -20);
      startPlaying(rig);
      awaitLevel(rig, "processed sound", PEAK / 100);
      rig.engine().destroyForcibly();
      awaitLevel(rig, "dry sound", PEAK / 10);
      for (float sample : rig.stop()[0]) {
        assertThat(Math.abs(sample)).isLessThan(0.11f * PEAK);
      }
    }
  }

  @Test
  void anEngineStoppedForAWhileCatchesUpAndOneStoppedForGoodIsReplaced() throws Exception {
    try (TestHost rig = new TestHost(folder)) {
      startPlaying(rig);
      awaitProcessed(rig);
      ProcessHandle first = rig.engine();
      TestHost.signal(first, "STOP");
      long until = rig.host.progress().frames() + 3 * RATE / 2;
      await("more audio than the rings hold", () -> rig.host.progress().frames() > until);
      TestHost.signal(first, "CONT");
      awaitProcessed(rig);
      assertThat(rig.engine()).isEqualTo(first);

      TestHost.signal(first, "STOP");
      await("its end", () -> !first.isAlive());
      awaitProcessed(rig);
      assertSeamless(rig.stop()[0]);
      assertThat(rig.log()).contains("hung and was killed");
    }
  }

  @Test
  void afterEverythingHasStoodStillTheSameEngineGoesOn() throws Exception {
    try (TestHost rig = new TestHost(folder)) {
      startPlaying(rig);
      awaitProcessed(rig);
      ProcessHandle engine = rig.engine();
      long before = rig.host.progress().frames();
      TestHost.signal(engine, "STOP");
      TestHost.signal(rig.host.process(), "STOP");
      Thread.sleep(1500);
      TestHost.signal(rig.host.process(), "CONT");
      TestHost.signal(engine, "CONT");
      await("the host to catch up", () -> rig.host.progress().frames() > before + 2 * RATE);
      awaitProcessed(rig);
      assertThat(rig.engine()).isEqualTo(engine);
      assertSeamless(rig.stop()[0]);
    }
  }

  @Test
  void anExportDuringWhichTheEngineIsKilledLosesNothing() throws IOException {
    try (TestHost rig = new TestHost(folder)) {
      Script script = new Script().at(0, Parameters.zone(0).gain(), -9);
      rig.host.ask("script", script.write(folder.resolve("script")));
      rig.activateOffline();
      float[][] once = rig.run(NOISE);
      rig.engine().destroyForcibly();
      float[][] twice = rig.run(NOISE);

      Processor processor = new Processor(RATE, Latency.STUDIO);
      float[][] expected = Signals.expected(processor, script, Signals.join(NOISE, NOISE));
      assertThat(firstDifference(Signals.join(once, twice), expected)).isEqualTo(-1);
    }
  }

  @Test
  void withNoJavaAnExportFailsAndTheLogSaysWhy() throws IOException {
    assertThat(logOfADryExport(Map.of("PANLENS_JAVA", "/no/such/java")))
        .contains("cannot start /no/such/java: No such file or directory");
  }

  @Test
  void anEngineOfAnotherVersionRefusesToRunAndSaysWhatToDo() throws IOException {
    String script = "exec '%s' \"${@/fingerprint=/fingerprint=1}\"".formatted(TestHost.JAVA);
    assertThat(logOfADryExport(TestHost.javaIs(folder, script))).contains("restart the host");
  }

  private String logOfADryExport(Map<String, String> variables) throws IOException {
    try (TestHost rig = new TestHost(folder, variables)) {
      rig.processBy(-20);
      rig.activateOffline();
      assertThat(firstDifference(rig.runInVain(NOISE), Signals.delayed(NOISE, 5120))).isEqualTo(-1);
      await("the log", () -> rig.log().contains("an export was not processed"));
      return rig.log();
    }
  }

  @Test
  void theLogStaysSmallHoweverMuchAChildPrints() throws IOException {
    try (TestHost rig =
        new TestHost(folder, TestHost.javaIs(folder, "while :; do printf '%900s\\n' x; done"))) {
      Path log = Files.createDirectories(folder.resolve("panlens")).resolve("plugin.log");
      Files.writeString(log, "old\n".repeat(64_000));
      rig.host.ask("activate");
      await("the log's rotation", () -> Files.exists(folder.resolve("panlens/plugin.log.old")));
      await("a new log", () -> rig.log().contains("x"));
      assertThat(rig.log()).doesNotContain("old");
      assertThat(Files.size(folder.resolve("panlens/plugin.log.old"))).isLessThan(260 * 1024);
    }
  }
}

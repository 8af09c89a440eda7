package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.engine.Signals.RATE;
import static org.panlens.engine.Signals.firstDifference;
import static org.panlens.engine.TestHost.await;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.panlens.Processor;
import org.panlens.hosts.Script;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;

/** The engine's networks: when they load, what is heard meanwhile, and what the editor learns. */
@Execution(ExecutionMode.CONCURRENT)
class NetworkLoadingTest {
  private static final ZoneParameters ZONE = Parameters.zone(0);
  private static final double FOCUS = Parameters.METHOD.parse("focus");
  private static final double ONLY = ZONE.voice().parse("only");
  private static final float[][] NOISE = Signals.noise(RATE / 2, 1);

  @TempDir Path folder;

  private static boolean hasOnnxRuntime(TestHost rig) {
    // Outside a bundle it has no name: JNA unpacks it, and it is deleted. JNA's own is far smaller.
    return TestHost.textOf(Path.of("/proc/" + rig.engine().pid() + "/maps"))
        .lines()
        .filter(line -> line.contains(" r-xp ") && line.endsWith("(deleted)"))
        .map(line -> line.split("[- ]", 3))
        .anyMatch(range -> Long.parseLong(range[1], 16) - Long.parseLong(range[0], 16) > 5_000_000);
  }

  @Test
  void anExportIsExactThoughItsNetworksLoadOnlyWhenFirstNeeded() throws IOException {
    Script script =
        new Script()
            .at(0, ZONE.gain(), -9)
            .at(RATE / 2 + 5000, Parameters.METHOD, FOCUS)
            .at(RATE / 2 + 11_000, Parameters.STEMS.get(1).gain(), -6);
    try (TestHost rig = new TestHost(folder)) {
      rig.activateOffline();
      rig.host.ask("script", script.write(folder.resolve("script")));
      float[][] first = rig.run(NOISE);
      assertThat(hasOnnxRuntime(rig)).isFalse();

      float[][] second = rig.run(NOISE);

      assertThat(hasOnnxRuntime(rig)).isTrue();
      Processor processor = new Processor(RATE, Latency.STUDIO);
      float[][] expected = Signals.expected(processor, script, Signals.join(NOISE, NOISE));
      assertThat(firstDifference(Signals.join(first, second), expected)).isEqualTo(-1);
    }
  }

  @Test
  void aNetworkThatIsFirstNeededDuringPlaybackIsHeardOnceItHasLoaded() throws IOException {
    try (TestHost rig = new TestHost(folder)) {
      rig.host.set(ZONE.gain(), -20);
      rig.host.ask("activate");
      rig.play(Signals.tone(440, 1), 0);
      await("Sigmoid", () -> Math.abs(rig.host.progress().peak() - 0.1) < 0.002);
      rig.host.set(Parameters.METHOD, FOCUS);
      rig.host.set(ZONE.gain(), -40);
      await("Focus", () -> hasOnnxRuntime(rig) && rig.host.progress().peak() < 0.02);
    }
  }

  @Test
  void withoutOnnxRuntimeSigmoidWorksAndTheEditorAndTheLogSayWhyTheRestDoesNot()
      throws IOException {
    ScriptedEditor editor = new ScriptedEditor(folder);
    try (TestHost rig = editor.rig("-Dpanlens.onnxruntime=/no/such/library")) {
      Script sigmoid =
          new Script().at(0, Parameters.zone(1).on(), 1).at(0, Parameters.zone(1).gain(), -9);
      sigmoid.changes().forEach(change -> rig.host.set(change.parameter(), change.value()));
      rig.host.set(ZONE.voice(), ONLY);
      rig.host.set(ZONE.mute(), 1);
      rig.host.ask("embed", 1);
      rig.activateOffline();

      Processor processor = new Processor(RATE, Latency.STUDIO);
      float[][] expected = Signals.expected(processor, sigmoid.at(0, ZONE.on(), 0), NOISE);
      assertThat(firstDifference(rig.run(NOISE), expected)).isEqualTo(-1);
      editor.awaitView("cannot load: /no/such/library is missing; stems=[none");
      editor.awaitView("export=An export was made without Focus or stems");
      await("the log", () -> rig.log().contains("/no/such/library is missing"));
    }
  }

  @Test
  void theEditorReadsTheStemsLevelsInStepWithWhatItHears() throws IOException {
    ScriptedEditor editor = new ScriptedEditor(folder);
    try (TestHost rig = editor.rig()) {
      rig.host.set(ZONE.voice(), ONLY);
      rig.host.ask("embed", 1);
      rig.activateOffline();
      editor.awaitView("engine=RUNNING");
      float[][] burst = new float[2][20 * 1024];
      int centre = burst[0].length - rig.host.latency() - 4096;
      System.arraycopy(NOISE[0], 0, burst[0], centre - 1536, 3072);
      rig.run(burst);
      editor.awaitView("stems=[silent, loud, silent]");

      rig.host.set(ZONE.voice(), 0);
      rig.run(NOISE);
      editor.awaitView("stems=[none, none, none]");
    }
  }

  /**
   * Whether optimised code allocates depends on when it was compiled. Without the optimiser, which
   * can only take allocations away, any that could ever happen does.
   */
  @Test
  void cyclingTheMethodInLiveWithTheVoiceOnNeverAllocates() throws IOException {
    String main = "org.panlens.engine.EngineMain";
    try (TestHost rig =
        new TestHost(
            folder,
            TestHost.mainIs(folder, main, MeasuredEngineMain.class, "-XX:TieredStopAtLevel=1"))) {
      rig.host.set(Parameters.LATENCY, Parameters.LATENCY.parse("live"));
      rig.host.set(ZONE.voice(), ONLY);
      rig.host.set(ZONE.gain(), -9);
      rig.activateOffline();
      rig.run(NOISE);
      long before = MeasuredEngineMain.allocated(folder);

      Script script = new Script();
      for (int change = 0; change <= 20; change++) {
        script.at(change * RATE / 20, Parameters.METHOD, change % 4);
      }
      rig.host.ask("script", script.write(folder.resolve("script")));
      rig.run(Signals.noise(2 * RATE, 2));

      // This is under one small object in each of the 375 frames.
      assertThat(MeasuredEngineMain.allocated(folder) - before).isLessThan(4096);
      await("the log", () -> rig.log().contains(" is ready "));
      assertThat(rig.log().substring(rig.log().indexOf(" is ready "))).doesNotContain("[gc]");
    }
  }
}

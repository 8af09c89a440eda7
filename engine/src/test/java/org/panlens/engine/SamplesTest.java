package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.engine.Signals.RATE;
import static org.panlens.engine.Signals.firstDifference;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.Processor;
import org.panlens.hosts.Script;
import org.panlens.param.Latency;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;

/** The plugin gives the processor's samples, bit for bit. One engine serves every test. */
class SamplesTest {
  private static final ZoneParameters ZONE = Parameters.zone(0);
  private static final float[][] INPUT = Signals.noise(RATE, 1);

  private static TestHost rig;
  private static ProcessHandle engine;

  @BeforeAll
  static void start(@TempDir Path folder) {
    rig = new TestHost(folder);
    rig.activateOffline();
    engine = rig.engine();
  }

  @AfterAll
  static void noActivationHasStartedAnotherEngine() {
    try {
      assertThat(rig.host.engines()).containsExactly(engine);
    } finally {
      rig.close();
    }
  }

  @BeforeEach
  void startAfresh() throws IOException {
    rig.host.ask("deactivate");
    Parameters.ALL.forEach(parameter -> rig.host.set(parameter, parameter.defaultValue()));
    rig.host.ask("rate", RATE);
    rig.host.ask("inplace", 0);
    rig.host.ask("blocks", 512);
    automate(new Script());
    rig.host.ask("activate");
  }

  private static Script automate(Script script) throws IOException {
    rig.host.ask("script", script.write(rig.folder.resolve("script")));
    return script;
  }

  /** Sweeps, and every automatable parameter set at some odd time. */
  private static Script busyScript() {
    Script script =
        new Script()
            .at(0, ZONE.gain(), -9)
            .curve(1000, 30_000, 97, ZONE.position(), x -> 60 * Math.sin(9 * x))
            .curve(9000, 40_000, 333, ZONE.gain(), x -> 12 * x - 9);
    Random random = new Random(2);
    for (Parameter parameter : Parameters.ALL) {
      if (parameter.automatable()) {
        int frame = 15_000 + random.nextInt(25_000);
        script.at(frame, parameter, parameter.denormalise(random.nextDouble()));
        script.at(frame + 3000, parameter, parameter.defaultValue());
      }
    }
    return script;
  }

  private static void assertGivesTheProcessors(Processor processor, Script script)
      throws IOException {
    float[][] expected = Signals.expected(processor, automate(script), INPUT);
    assertThat(firstDifference(expected, Signals.delayed(INPUT, rig.host.latency()))).isPositive();
    assertThat(firstDifference(rig.run(INPUT), expected)).isEqualTo(-1);
  }

  @Test
  void withNothingChangedTheOutputIsTheInputAtTheReportedLatency() throws IOException {
    assertThat(rig.host.latency()).isEqualTo(5120);
    assertThat(firstDifference(rig.run(INPUT), Signals.delayed(INPUT, 5120))).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "64", "1024", "4097", "65536", "0 1 0 0 7 2048 0 333 5000 31"})
  void blockSizesChangeNothing(String sizes) throws IOException {
    rig.host.ask("blocks " + sizes);
    assertGivesTheProcessors(new Processor(RATE, Latency.STUDIO), busyScript());
  }

  @Test
  void processingInPlaceChangesNothing() throws IOException {
    rig.host.ask("inplace", 1);
    rig.host.ask("blocks 100 3000");
    assertGivesTheProcessors(new Processor(RATE, Latency.STUDIO), busyScript());
  }

  @ParameterizedTest
  @CsvSource({"48000,LIVE", "44100,FINE", "8000,LIVE", "96000,STUDIO", "384000,LIVE"})
  void everyFormatAgrees(int rate, Latency latency) throws IOException {
    rig.host.ask("deactivate");
    rig.host.ask("rate", rate);
    rig.host.set(Parameters.LATENCY, Parameters.LATENCY.parse(latency.name()));
    rig.host.ask("activate");
    assertGivesTheProcessors(new Processor(rate, latency), busyScript());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1234.5678, 768_000})
  void atARateOutOfRangeTheExportIsDryAndFailsAndTheLogSaysWhy(double rate) throws IOException {
    rig.host.set(ZONE.gain(), -9);
    rig.host.ask("rate", rate);
    rig.host.ask("activate");
    float[][] input = Signals.join(INPUT, INPUT);
    assertThat(firstDifference(rig.runInVain(input), Signals.delayed(input, rig.host.latency())))
        .isEqualTo(-1);
    TestHost.await("the log", () -> rig.log().contains("works from 8 to 384 kHz"));
  }

  @Test
  void moreEventsInABlockThanTheQueueHoldsAllArrive() throws IOException {
    Script script = new Script().at(0, ZONE.gain(), -3);
    for (int i = 0; i < 20_000; i++) {
      script.at(7000, ZONE.position(), i % 100);
    }
    rig.host.ask("blocks", 65536);
    assertGivesTheProcessors(
        new Processor(RATE, Latency.STUDIO),
        script.curve(7001, 40_000, 1, Parameters.OUTPUT_GAIN, x -> -20 * x));
  }

  @ParameterizedTest
  @ValueSource(strings = {"reset", "activate"})
  void noOldAudioOutlives(String command) throws IOException {
    rig.host.set(ZONE.gain(), 6);
    rig.run(Signals.noise(20_123, 3));
    rig.host.ask(command);
    assertGivesTheProcessors(
        new Processor(RATE, Latency.STUDIO), new Script().at(0, ZONE.gain(), 6));
  }

  @Test
  void afterAJumpOfTheTransportOldAudioEndsWithTheTail() throws IOException {
    rig.host.set(ZONE.gain(), 6);
    rig.run(INPUT);
    rig.host.ask("locate", 10 * RATE);
    float[] after = rig.run(new float[2][RATE / 2])[0];
    int tail = new Processor(RATE, Latency.STUDIO).tail() + 1024;
    assertThat(Arrays.copyOfRange(after, tail, after.length)).containsOnly(0f);
  }

  @Test
  void changingTheLatencyAsksForARestartAndAnnouncesItThere() throws IOException {
    int before = rig.host.events().size();
    rig.host.set(Parameters.LATENCY, 0);
    TestHost.await("the new latency", () -> rig.host.events().size() > before);
    assertThat(rig.host.events()).last().isEqualTo("latency 640");
    assertThat(firstDifference(rig.run(INPUT), Signals.delayed(INPUT, 640))).isEqualTo(-1);
  }
}

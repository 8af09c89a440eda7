package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.engine.Signals.RATE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panlens.Processor;
import org.panlens.hosts.Script;
import org.panlens.param.Latency;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** The shim's Output Gain keeps in step with the engine's frames when both change at once. */
class RecallTest {
  private static final Parameter ZONE_GAIN = Parameters.zone(0).gain();
  private static final float[][] TONE = Signals.tone(1000, 0.25f);

  private static TestHost rig;

  @BeforeAll
  static void start(@TempDir Path folder) {
    rig = new TestHost(folder);
    rig.activateOffline();
  }

  @AfterAll
  static void stop() {
    rig.close();
  }

  private static void restart(Latency latency, double zoneGain, Script script) throws IOException {
    rig.host.ask("deactivate");
    rig.host.set(Parameters.LATENCY, latency.ordinal());
    rig.host.set(ZONE_GAIN, zoneGain);
    rig.host.set(Parameters.OUTPUT_GAIN, -zoneGain);
    rig.host.ask("script", script.write(rig.folder.resolve("script")));
    rig.host.ask("activate");
  }

  @Test
  void loadingTheHostsStateKeepsTheLevelOfASoundThatBothSettingsLeaveAlone() throws IOException {
    Path state = rig.folder.resolve("state");
    restart(Latency.STUDIO, -12, new Script());
    rig.host.ask("save", state);
    restart(Latency.STUDIO, 20, new Script());
    rig.run(TONE);
    rig.host.ask("load", state);
    float[] left = rig.run(TONE)[0];

    assertThat(rig.host.get(ZONE_GAIN)).isEqualTo(-12);
    for (int at = 0; at < RATE; at += 48) {
      double peak = IntStream.range(at, at + 48).mapToDouble(n -> left[n]).max().orElseThrow();
      assertThat(20 * Math.log10(peak / 0.25)).isBetween(-0.1, 0.1);
    }
  }

  @ParameterizedTest
  @EnumSource(Latency.class)
  void gainsChangedTogetherAndAloneGiveTheProcessorsBits(Latency latency) throws IOException {
    Script script = new Script();
    Random random = new Random(1);
    for (int frame = 1024; frame < RATE; frame += 1 + random.nextInt(5000)) {
      int gain = random.nextInt(-20, 21);
      script.at(frame, Parameters.OUTPUT_GAIN, -gain);
      if (random.nextBoolean()) {
        script.at(frame, ZONE_GAIN, gain);
      }
    }
    restart(latency, 0, script);
    float[][] expected = Signals.expected(new Processor(RATE, latency), script, TONE);
    assertThat(Arrays.mismatch(rig.run(TONE)[0], expected[0])).isEqualTo(-1);
  }
}

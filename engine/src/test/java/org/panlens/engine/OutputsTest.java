package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.engine.Signals.RATE;
import static org.panlens.engine.Signals.distance;
import static org.panlens.engine.Signals.firstDifference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.hosts.RawAudio;
import org.panlens.hosts.Script;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;

/** The zones' and the rest's own outputs, with a real engine. */
class OutputsTest {
  private static final ZoneParameters ZONE = Parameters.zone(0);
  private static final float[][] CENTRE = Signals.tone(1000, 0.25f);
  private static final float[][] LEFT = {Signals.tone(3000, 0.25f)[0], new float[RATE]};
  private static final float[][] MIX = Signals.sum(CENTRE, LEFT);
  private static final int LATENCY = 5120;

  private static TestHost rig;

  @BeforeAll
  static void start(@TempDir Path folder) {
    rig = new TestHost(folder);
    rig.host.ask("blocks 100 3000 1");
  }

  @AfterAll
  static void stop() {
    rig.close();
  }

  /** The main output first. */
  private static List<float[][]> render(int parts, Script script) throws IOException {
    Parameters.ALL.forEach(parameter -> rig.host.set(parameter, parameter.defaultValue()));
    rig.host.ask("script", script.write(rig.folder.resolve("script")));
    rig.activateOffline();
    return goOn(parts);
  }

  private static List<float[][]> goOn(int parts) throws IOException {
    Path out = rig.folder.resolve("out");
    rig.host.ask("parts", parts);
    rig.host.ask("run", RawAudio.write(rig.folder.resolve("in"), MIX), out);
    float[][] channels = RawAudio.decode(Files.readAllBytes(out), 2 + 2 * parts);
    List<float[][]> outputs = new ArrayList<>();
    for (int port = 0; port <= parts; port++) {
      outputs.add(Arrays.copyOfRange(channels, 2 * port, 2 * port + 2));
    }
    return outputs;
  }

  private static float[][] secondHalf(float[][] stereo) {
    return new float[][] {Arrays.copyOfRange(stereo[0], RATE / 2, RATE)};
  }

  private static void assertHolds(float[][] output, float[][] source) {
    assertThat(distance(secondHalf(output), secondHalf(Signals.delayed(source, LATENCY))))
        .isLessThan(0.1);
  }

  @Test
  void aZoneIsHeardOnItsOwnOutputAndNotOnTheMainOneEvenAfterTheEngineIsKilled() throws IOException {
    List<float[][]> outputs = render(5, new Script().at(5555, ZONE.output(), 1));
    assertHolds(outputs.get(0), LEFT);
    assertHolds(outputs.get(1), CENTRE);
    assertThat(outputs.get(5)[0]).containsOnly(0f);

    rig.engine().destroyForcibly();
    float[][] after = goOn(5).get(1);
    float[][] twice = Signals.delayed(Signals.join(CENTRE, CENTRE), LATENCY);
    assertThat(distance(after, new float[][] {Arrays.copyOfRange(twice[0], RATE, 2 * RATE)}))
        .isLessThan(0.1);
  }

  @Test
  void underAutomationTheOutputsAddUpToWhatTheMainOneAloneGives() throws IOException {
    Script script =
        new Script()
            .at(0, Parameters.METHOD, Parameters.METHOD.parse("focus"))
            .at(0, ZONE.output(), 1)
            .at(9000, Parameters.REST_OUTPUT, 1)
            .at(25_000, ZONE.output(), 0)
            .at(36_000, Parameters.BYPASS, 1)
            .curve(1000, 30_000, 97, ZONE.gain(), x -> 12 * x - 9)
            .curve(1000, 30_000, 333, Parameters.OUTPUT_GAIN, x -> -6 * x);
    float[][] alone = render(0, script).get(0);
    List<float[][]> outputs = render(5, script);

    assertThat(distance(outputs.get(0), alone)).isGreaterThan(0.5);
    assertThat(distance(outputs.stream().reduce(Signals::sum).orElseThrow(), alone))
        .isLessThan(1e-6);
    assertThat(outputs.get(5)[0][RATE - 1]).as("under Bypass").isZero();
  }

  @Test
  void outputsThatAreOnlyConnectedOrOnlyChosenTakeNoSound() throws IOException {
    float[][] dry = Signals.delayed(MIX, LATENCY);
    List<float[][]> connected = render(5, new Script());
    assertThat(firstDifference(connected.get(0), dry)).isEqualTo(-1);
    assertThat(connected.get(1)[0]).containsOnly(0f);
    assertThat(
            firstDifference(render(4, new Script().at(0, Parameters.REST_OUTPUT, 1)).get(0), dry))
        .isEqualTo(-1);
  }
}

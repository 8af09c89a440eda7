package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.dist.Sounds.RATE;
import static org.panlens.dist.Sounds.largestDifference;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panlens.Processor;
import org.panlens.cli.doctor.OfflineHost;
import org.panlens.cli.install.Installation;
import org.panlens.hosts.Script;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.preset.PresetLibrary;

/** VST3, CLAP and {@code render} give the same samples. */
class FormatsTest {
  private static final float[][] INPUT = Sounds.noise(RATE);
  private static final Installation PLUGIN = Installation.in(Product.BUILT);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"swap-sides, sigmoid, studio", "remove-vocal, adress, fine", "vocal-up, focus, live"})
  void withAPreset(String preset, String method, String latency) throws IOException {
    Path in = Sounds.write(folder.resolve("in.wav"), INPUT);
    Path out = folder.resolve("out.wav");
    Product.built(folder)
        .panlens("render", in, out, "--preset", preset, "--method", method, "--latency", latency)
        .orThrow();

    Settings settings =
        new PresetLibrary(folder)
            .find(preset)
            .settings()
            .with("method", method)
            .with("latency", latency);
    Script script = new Script();
    settings.changed().forEach(parameter -> script.at(0, parameter, settings.get(parameter)));
    assertBothFormatsGive(Sounds.read(out), List.of(480), script);
  }

  static Stream<List<Integer>> blockSizes() {
    return Stream.of(List.of(1), List.of(0, 1, 2047, 33, 0, 700), List.of(65_536));
  }

  /** {@code render} has no automation, so here the processor that it uses stands in. */
  @ParameterizedTest
  @MethodSource("blockSizes")
  void withAutomationInBlocksOfAnySize(List<Integer> blocks) throws IOException {
    Script script = new Script();
    script.curve(0, RATE, 401, Parameters.zone(0).position(), x -> 160 * x - 80);
    script.curve(1000, RATE / 2, 257, Parameters.zone(0).gain(), x -> -30 * x);
    Random random = new Random(2);
    for (Parameter parameter : Parameters.ALL) {
      if (parameter.automatable() && !parameter.equals(Parameters.BYPASS)) {
        script.at(
            RATE / 2 + random.nextInt(RATE / 2),
            parameter,
            parameter.denormalise(random.nextDouble()));
      }
    }
    script.at(10_001, Parameters.BYPASS, 1).at(14_002, Parameters.BYPASS, 0);
    assertBothFormatsGive(processed(script), blocks, script);
  }

  private void assertBothFormatsGive(float[][] expected, List<Integer> blocks, Script script)
      throws IOException {
    Map<String, String> variables =
        Map.of("XDG_STATE_HOME", folder.toString(), "XDG_CACHE_HOME", folder.toString());
    OfflineHost host =
        new OfflineHost(PLUGIN.resources().resolve("bin"), folder, variables, RATE, blocks);
    assertThat(largestDifference(expected, INPUT)).isGreaterThan(0.001);
    assertThat(largestDifference(host.vst3(PLUGIN.library(), INPUT, script), expected))
        .as("VST3")
        .isZero();
    assertThat(largestDifference(host.clap(PLUGIN.clap(), INPUT, script), expected))
        .as("CLAP")
        .isZero();
  }

  private static float[][] processed(Script script) {
    Processor processor = new Processor(RATE, Settings.DEFAULTS);
    int length = RATE + processor.latency();
    float[] left = Arrays.copyOf(INPUT[0], length);
    float[] right = Arrays.copyOf(INPUT[1], length);
    int done = 0;
    for (Script.Change change : script.changes()) {
      processor.process(left, right, left, right, done, (int) change.frame() - done);
      done = (int) change.frame();
      processor.set(change.parameter(), change.value());
    }
    processor.process(left, right, left, right, done, length - done);
    return Stream.of(left, right)
        .map(channel -> Arrays.copyOfRange(channel, processor.latency(), length))
        .toArray(float[][]::new);
  }
}

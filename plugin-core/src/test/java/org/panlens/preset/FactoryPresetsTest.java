package org.panlens.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.silence;
import static org.panlens.testing.Audio.tone;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.Processor;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.testing.Audio;

/** Each factory preset does what its name says to a small band of tones. */
class FactoryPresetsTest {
  private static final double[] HERTZ = {56, 1000, 1500, 2100, 2800, 3600};
  private static final double[] POSITIONS = {0, 0, -100, -50, 50, 100};

  /** A cell is a tone's gain in decibels, "off", or the position that it moves to. */
  @ParameterizedTest
  @CsvSource({
    // preset, bass, voice, far left, left, right, far right
    "isolate-vocal, off, 0, off, off, off, off",
    "remove-vocal, 0, off, 0, 0, 0, 0",
    "vocal-up, 0, 3, 0, 0, 0, 0",
    "vocal-down, 0, -3, 0, 0, 0, 0",
    "dialogue-lift, -5, 3, -5, -5, -5, -5",
    "solo-left, off, off, 0, 0, off, off",
    "solo-right, off, off, off, off, 0, 0",
    "centre-a-hard-panned-voice, 0, 0, 0, 0, 0, C",
    "centre-a-voice-from-the-left, 0, 0, C, 0, 0, 0",
    "swap-sides, 0, 0, R100, R50, L50, L100",
    "narrow-the-sides, 0, 0, L50, 0, 0, R50"
  })
  void aPresetDoesItsJob(ArgumentsAccessor row) {
    Settings settings = new PresetLibrary(Path.of("none")).find(row.getString(0)).settings();
    Audio mix =
        IntStream.range(0, HERTZ.length)
            .mapToObj(n -> tone(HERTZ[n], POSITIONS[n]))
            .reduce(Audio::plus)
            .orElseThrow();
    Audio output = mix.through(new Processor(RATE, settings)).steady();

    for (int n = 0; n < HERTZ.length; n++) {
      String fate = row.getString(n + 1);
      Audio source = tone(HERTZ[n], POSITIONS[n]);
      Audio wanted =
          fate.equals("off")
              ? silence(RATE)
              : fate.matches("[LCR].*")
                  ? tone(HERTZ[n], Parameters.zone(0).position().parse(fate))
                  : source.gained(Double.parseDouble(fate));
      Audio error = output.component(HERTZ[n], RATE).minus(wanted.steady());
      assertThat(error.levelAgainst(source.steady()))
          .as("the tone at %s Hz", HERTZ[n])
          .isLessThan(-20);
    }
  }

  @Test
  void everyFileIsInTheIndexUnderItsOwnName() throws IOException {
    Path folder =
        Path.of(
            System.getProperty("panlens.root"), "presets/src/main/resources/org/panlens/presets");
    List<String> files =
        PresetLibrary.factory().stream()
            .map(preset -> preset.key() + PresetFormat.EXTENSION)
            .toList();

    assertThat(folder.toFile().list((in, name) -> !name.equals("index")))
        .containsExactlyInAnyOrderElementsOf(files);
    assertThat(PresetLibrary.factory()).allMatch(preset -> preset.description().endsWith("."));
    assertThat(PresetLibrary.factory()).noneMatch(Preset::namesLatency);
  }

  @Test
  void aUsersPresetCannotTakeAFactoryName(@TempDir Path folder) {
    assertThatThrownBy(
            () -> new PresetLibrary(folder).save(new Preset("VOCAL UP", "", Settings.DEFAULTS)))
        .hasMessageContaining("is a factory preset");
  }
}

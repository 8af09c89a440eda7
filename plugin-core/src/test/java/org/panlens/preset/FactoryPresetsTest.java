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
import org.panlens.testing.Singer;

/** Each factory preset does what its name says to a small band of tones, or to a singer. */
class FactoryPresetsTest {
  private static final double[] HERTZ = {56, 1000, 1500, 2100, 2800, 3600};
  private static final double[] POSITIONS = {0, 0, -100, -50, 50, 100};

  /** A cell is a tone's gain in decibels, "off", or the position that it moves to. */
  @ParameterizedTest
  @CsvSource({
    // preset, bass, voice, far left, left, right, far right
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

  /** The gains are factors. What is left of the job must be 5 dB under what there was to do. */
  @ParameterizedTest
  @CsvSource({
    "isolate-vocal, 1, 0, 0", "remove-vocal, 0, 0, 1", "vocal-up, 1.413, 0, 1",
    "vocal-down, 0.708, 0, 1", "dialogue-lift, 1.413, 0, 0.562", "vocal-left, 1, -50, 1",
    "vocal-right, 1, 50, 1", "band-down, 1, 0, 0.501"
  })
  void aVocalPresetDoesItsJobThoughTheBandIsAtTheCentreToo(
      String name, double voiceGain, double voicePosition, double bandGain) {
    float[] voice = Singer.sing(1.5, RATE, 220, 1);
    Audio band = Audio.panned(Singer.accompaniment(1.5, RATE), 0);
    Audio mix = Audio.panned(voice, 0).plus(band);
    Audio wanted = Audio.panned(voice, voicePosition).times(voiceGain).plus(band.times(bandGain));
    Settings settings = new PresetLibrary(Path.of("none")).find(name).settings();

    assertThat(mix.through(new Processor(RATE, settings)).errorAgainst(wanted))
        .isLessThan(mix.errorAgainst(wanted) - 6.5);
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

package org.panlens.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Run.panlens;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetLibrary;

/** Settings as people say them. */
class SettingsOptionsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInput() {
    Sound.noise(3000, 2, Encoding.FLOAT).write(folder.resolve("in.wav"));
  }

  @ParameterizedTest
  @CsvSource({
    "--position L60 --place R60, --position -60 --move 120",
    "--position left --place centre, --position -100 --move 100",
    "--set zone1.position=Right --place left, --position 100 --move -200",
    "--position center --move R30, --move 30",
    "--drums only --other only --mute, --set zone1.drums=only --set zone1.other=only --mute",
    "--bass without --mute, --set zone1.bass=without --mute"
  })
  void aShortOptionMeansWhatItSays(String said, String meant) {
    assertThat(render("said.wav", said)).isEqualTo(new Run(0, "", ""));
    render("meant.wav", meant);
    assertThat(folder.resolve("said.wav")).hasSameBinaryContentAs(folder.resolve("meant.wav"));
    assertThat(Sound.read(folder.resolve("said.wav")).left)
        .isNotEqualTo(Sound.read(folder.resolve("in.wav")).left);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--position L60 --move R60|0|lands at C; to put it at R60, use --place R60",
        "--move right|2|use --place right",
        "--move 10 --place R60|2|either --place",
        "--place R160|2|--place takes L100 to R100",
        "--set zone2.gain=6|0|zone2.gain has no effect while the zone is off; set zone2.on=on",
        "--mute --gain 3 --move 9|0|zone1.gain, zone1.move have no effect while the zone is muted",
        "--solo --set rest.gain=-3|0|rest.gain has no effect while a zone is soloed",
        "--gain 3 --set zone1.stem=2|0|zone1.stem has no effect under the method sigmoid",
        "--set zone1.output=own|0|zone1.output has no effect outside a host",
        "--gain 3 --low 900 --high 300|0|all but empty",
        "--position L60|0|no effect without --gain",
        "--drums only|0|no effect without --gain",
        "--drums loud|2|zone1.drums",
        "--set bass.mute=on --set bass.gain=3|0|bass.gain has no effect while the stem is muted",
        "--set bass.solo=on --set drums.gain=3|0|drums.gain has no effect while another stem is",
        "--voice without --drums without --bass without --other without --mute|0|the zone is empty",
        "--preset four-stems|0|use --solo or split --stems",
        "--preset karoke|2|the nearest is remove-vocal",
        "--set gain=3|2|the nearest is zone1.gain"
      })
  void whatWillNotActAsMeantIsSaid(String words, int status, String text) {
    Run run = render("out.wav", words);
    assertThat(run.err()).contains(text).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "karaoke, remove-vocal",
    "Instrumental, remove-vocal",
    "acapella, isolate-vocal",
    "a cappella, isolate-vocal"
  })
  void theUsualWordsNamePresets(String word, String preset) {
    assertThat(panlens("presets", word)).isEqualTo(panlens("presets", preset));
  }

  @Test
  void noFactoryPresetHasASettingWithoutEffect() {
    assertThat(PresetLibrary.factory())
        .filteredOn(preset -> !IdleSettings.of(preset.settings()).isEmpty())
        .extracting(Preset::key)
        .containsExactly("four-stems"); // whose outputs only a host has
  }

  @Test
  void theNetworksStemsAreToldFromTheSideFiles() {
    Settings informed =
        Settings.DEFAULTS
            .with("method", "informed")
            .with("bass.gain", "3")
            .with("zone1.drums", "only");

    assertThat(IdleSettings.of(informed))
        .singleElement()
        .asString()
        .contains("bass.gain", "zone1.drums", "under the method informed", "use --stem");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--set bass.gain=3", "--drums only --gain 3", "--width 400 --gain 3"})
  void aMonoFileGetsNoWarningWherePositionPlaysNoPart(String words) {
    Sound.noise(3000, 1, Encoding.FLOAT).write(folder.resolve("in.wav"));

    assertThat(render("out.wav", words)).isEqualTo(new Run(0, "", ""));
  }

  private Run render(String out, String words) {
    return panlens(
        Stream.concat(
                Stream.of("render", folder.resolve("in.wav"), folder.resolve(out)),
                Stream.of(words.split(" ")))
            .toArray());
  }
}

package org.panlens.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.PanlensException;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetFormat;
import org.panlens.preset.PresetLibrary;

/** A host loads presets with no JVM, and must make of each what the editor does. */
class HostPresetsTest {
  private static final String SAMPLE =
      """
      # A comment = no value.
      Format = 1,0
      name = Guitare à gauche

      zone1.position = L60,5
      Zone1 . Gain=+3 dB   # enough
      zone1.high = 9 kHz
      zone2.phase.low = 90°
      zone2.on = 'on'
      method = "ADRess"
      bypass = off
      """;

  private static TestHost rig;

  @BeforeAll
  static void start(@TempDir Path folder) {
    rig = new TestHost(folder);
  }

  @AfterAll
  static void noneHasStartedAnEngine() {
    try {
      assertThat(rig.host.engines()).isEmpty();
    } finally {
      rig.close();
    }
  }

  @BeforeEach
  void turnEverythingUp() {
    Parameters.ALL.forEach(parameter -> rig.host.set(parameter, parameter.max()));
  }

  private static void assertRecalled(Preset preset) {
    for (Parameter parameter : Parameters.ALL) {
      assertThat(rig.host.get(parameter))
          .as("%s of %s", parameter, preset.name())
          .isEqualTo(preset.sets(parameter) ? preset.settings().get(parameter) : parameter.max());
    }
  }

  private static Path file(byte[] content) throws IOException {
    return Files.write(rig.folder.resolve("mine.preset"), content);
  }

  @Test
  void eachFactoryPresetLoadsByItsKeyAndTheHostIsTold() {
    for (Preset preset : PresetLibrary.factory()) {
      rig.host.ask("factory", preset.key());
      assertRecalled(preset);
    }
    rig.host.ask("factory", "default");
    assertRecalled(Preset.DEFAULT);
    assertThat(rig.host.events()).last().isEqualTo("rescan");
    assertThatThrownBy(() -> rig.host.ask("factory", "none")).hasMessageContaining("no such");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void aFileLoadsHoweverItWasSaved(String charset) throws IOException {
    String mark = charset.startsWith("UTF") ? "\uFEFF" : "";
    for (String text :
        List.of(SAMPLE, mark + SAMPLE.replace("\n", "\r\n"), SAMPLE.replace('\n', '\r').strip())) {
      rig.host.set(Parameters.METHOD, 0);
      Path file = file(text.getBytes(charset));
      rig.host.ask("preset", file);
      assertRecalled(PresetFormat.read(file));
    }
  }

  @Test
  void aFileThatNamesTheLatencySetsIt() throws IOException {
    rig.host.ask("preset", file("format = \"1\"\nlatency = “studio”".getBytes(UTF_8)));
    assertThat(rig.host.get(Parameters.LATENCY)).isEqualTo(1);
  }

  @Test
  void aFileSetsOnlyTheOutputsThatItNames() throws IOException {
    rig.host.set(Parameters.REST_OUTPUT, 0);
    rig.host.ask(
        "preset", file("format = 1\nzone2.output = main\nrest.output = own".getBytes(UTF_8)));
    assertThat(Parameters.OUTPUTS).map(rig.host::get).containsExactly(1.0, 0.0, 1.0, 1.0, 1.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "zone1.gain = 3",
        "format = 2",
        "format = 1\nzone1.gain",
        "format = 1\nzone9.gain = 3",
        "format = 1\nzone1.gain = 3\nzone1.move = 999",
        "format = 1\nzone1.gain = 3\nzone1.gain = 3"
      })
  void aFileThatTheEditorRefusesIsRefusedWhole(String text) throws IOException {
    Path file = file(text.getBytes(UTF_8));
    assertThatThrownBy(() -> PresetFormat.read(file)).isInstanceOf(PanlensException.class);
    assertThatThrownBy(() -> rig.host.ask("preset", file))
        .hasMessageContaining(text.isEmpty() ? "empty" : "line " + text.lines().count());
    assertThat(rig.host.get(Parameters.zone(0).gain())).isEqualTo(20);
  }
}

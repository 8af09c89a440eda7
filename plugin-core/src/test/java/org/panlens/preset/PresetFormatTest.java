package org.panlens.preset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panlens.testing.Audio.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.PanlensException;
import org.panlens.param.Settings;
import org.panlens.testing.Fuzzing;

class PresetFormatTest {
  private static final Preset SAMPLE =
      new Preset(
          "Guitare à gauche",
          "Lifts the #1 guitar = louder.",
          settings(
              "zone1.position=-60.5 zone1.gain=3 zone1.high=9000 zone1.slope=200 zone2.on=1 zone2.phase.invert=1 method=adress"));

  private static String version1() throws IOException {
    return fixture("version1.preset");
  }

  private static String fixture(String name) throws IOException {
    try (InputStream stream = PresetFormatTest.class.getResourceAsStream(name)) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }

  private static Preset parse(String text) {
    return PresetFormat.parse(text.getBytes(UTF_8), "mine.preset");
  }

  @Test
  void aPresetThatNamesTheDefaultLatencyStillDoesWhenWrittenAgain() {
    Preset named = parse(PresetFormat.write(parse("format = 1\nLatency = studio")));
    assertThat(named.namesLatency()).isTrue();
    assertThat(parse(PresetFormat.write(SAMPLE)).namesLatency()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void version1ReadsTheSameHoweverItWasSaved(String charset, boolean marked) throws IOException {
    for (String newline : List.of("\n", "\r\n", "\r", " \t\n\n")) {
      String text = (marked ? "\uFEFF" : "") + version1().replace("\n", newline);
      assertThat(PresetFormat.parse(text.getBytes(Charset.forName(charset)), "x"))
          .isEqualTo(SAMPLE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleAndLetterCaseChangeNothing(String tag) {
    Locale before = Locale.getDefault();
    String written = PresetFormat.write(SAMPLE);
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(PresetFormat.write(SAMPLE)).isEqualTo(written);
      assertThat(parse(written.toUpperCase(Locale.ROOT)).settings()).isEqualTo(SAMPLE.settings());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aStrayByteSpoilsNoOtherLine() throws IOException {
    byte[] bytes = version1().getBytes(UTF_8);
    bytes[3] = (byte) 0xE9;
    assertThat(PresetFormat.parse(bytes, "x")).isEqualTo(SAMPLE);
  }

  @Test
  void aPresetWithNoNameTakesItsFiles() {
    assertThat(parse("format=1")).isEqualTo(new Preset("mine", "", Settings.DEFAULTS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "format = 1;;zone1.gian = 3|mine.preset, line 3: unknown parameter|nearest is zone1.gain",
        "format = 1;zone1.gain = 30|mine.preset, line 2: zone1.gain|nearest valid value is +20 dB",
        "format = 1;zone1.gain 3|line 2|expected",
        "format = 1;zone1.gain = 3;ZONE1.GAIN = 4|line 3|already set on line 2",
        "format = 2|line 1|newer Panlens",
        "format = one|line 1|not 'one'; write",
        "format = \"1\";gain = 3|line 2|nearest is zone1.gain",
        "zone1.gain = 3|line 1|a preset starts with",
        ";# nothing|mine.preset|is empty"
      })
  void anErrorNamesTheFileTheLineAndTheCure(String lines, String where, String what) {
    assertThatThrownBy(() -> parse(lines.replace(';', '\n')))
        .isInstanceOf(PanlensException.class)
        .hasMessageContainingAll(where, what);
  }

  @Test
  void anEndlessFileIsRefusedAtTheLimit() {
    assertThatThrownBy(() -> PresetFormat.read(Path.of("/dev/zero")))
        .hasMessageContaining("the limit is 64 KiB");
  }

  @Test
  void noBytesBreakTheParser(@TempDir Path folder) throws Exception {
    new Fuzzing(folder)
        .sample("plain", version1().getBytes(UTF_8))
        .sample("wide", version1().getBytes(StandardCharsets.UTF_16))
        .run(PresetFuzzer.class, "--instrumentation_includes=org.panlens.**");
  }

  @Property(tries = 3000, seed = "1")
  void aDamagedFileIsReadOrRefusedInOneLine(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = version1().getBytes(UTF_8);
    for (int damage = random.nextInt(1, 5); damage > 0; damage--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
    }
    PresetFuzzer.fuzzerTestOneInput(
        Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : random.nextInt(bytes.length)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"Guitar up\"|Guitar up",
        "'Guitar up'|Guitar up",
        "“Guitar up”|Guitar up",
        "„Guitar up“  # mine|Guitar up",
        "\"Don't\"|Don't",
        "\"\"\"Heroes\"\"\"|\"Heroes\"",
        "\"A\" and \"B\"|\"A\" and \"B\"",
        "12\" mix|12\" mix",
        "\"Heroes\" #2|\"Heroes\" #2",
        "'60s mix|'60s mix"
      })
  void onlyQuotesAroundAWholeTextAreDropped(String written, String meant) {
    Preset preset =
        parse("format = 1\nname = T\ndescription = T\nZone2.Name = T".replace("T", written));

    assertThat(preset)
        .isEqualTo(new Preset(meant, meant, Settings.DEFAULTS, false, List.of("", meant)));
    assertThat(parse(PresetFormat.write(preset))).isEqualTo(preset);
  }

  @Property(tries = 500, seed = "1")
  void anyNameComesBackAsItWasSaved(
      @ForAll @Chars({'"', '\'', '“', '’', '#', ' ', 'a', '='}) @StringLength(max = 8)
          String name) {
    Preset preset = new Preset("x", name, Settings.DEFAULTS, false, List.of(name));

    assertThat(parse(PresetFormat.write(preset))).isEqualTo(preset);
  }

  /**
   * Each file is what that release's {@code PresetFormat.write} made of every parameter at its end.
   */
  @ParameterizedTest
  @CsvSource({"fd054b3, 85", "c441819, 97"})
  void aPresetThatAReleaseSavedOpensWhole(String release, int changed) throws IOException {
    Preset preset = parse(fixture(release + ".preset"));

    assertThat(preset.name()).isEqualTo("\"A\" side, 12\" mix #2");
    assertThat(preset.description()).isEqualTo("Écho's = gone");
    assertThat(preset.zoneNames()).containsOnly("");
    assertThat(preset.settings().changed())
        .hasSize(changed)
        .allMatch(
            p -> preset.settings().get(p) == (p.defaultValue() == p.max() ? p.min() : p.max()));
  }
}

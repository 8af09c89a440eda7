package org.panlens.cli.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.Processor;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;
import org.panlens.param.Settings;
import org.panlens.preset.PresetFormat;
import org.panlens.preset.PresetLibrary;

class RenderTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void writeInput() {
    in = Sound.noise(20_000, 2, Encoding.FLOAT).write(folder.resolve("in.wav"));
    out = folder.resolve("out.wav");
  }

  @ParameterizedTest
  @CsvSource({
    "wav, PCM_U8, 2, 1",
    "wav, PCM_16, 2, 8192",
    "flac, PCM_24, 1, 9000",
    "aiff, PCM_32, 2, 100",
    "caf, DOUBLE, 1, 4096",
    "rf64, FLOAT, 2, 9",
    "wav, FLOAT, 2, 0"
  })
  void withNothingChangedTheFileComesBackAsItWas(
      String kind, Encoding encoding, int channels, int frames) {
    Path input = Sound.noise(frames, channels, encoding).write(folder.resolve("a." + kind));
    Path output = folder.resolve("b." + kind);

    Run run = panlens("render", input, output, "--latency", "fine");
    assertThat(run.status()).isZero();
    assertThat(run.err()).doesNotContain("clips");
    assertThat(Sound.read(output).format)
        .isEqualTo(new AudioFormat(44_100, channels, encoding, frames));
    assertThat(Sound.read(output).left).isEqualTo(Sound.read(input).left);
    assertThat(Sound.read(output).right).isEqualTo(Sound.read(input).right);
  }

  @Test
  void itIsTheProcessorWithThePresetThenTheOptionsThenSet() throws IOException {
    Path preset =
        Files.writeString(
            folder.resolve("p.txt"), "format=1\nzone1.gain=1\nzone1.low=300\nzone1.width=9");
    Run run =
        panlens(
            "render",
            in,
            out,
            "--set",
            "zone1.width=50",
            "--gain",
            "-6",
            "--position",
            "L20",
            "--width",
            "7",
            "--move",
            "-30",
            "--solo",
            "--preset",
            preset);

    Settings settings =
        Settings.DEFAULTS
            .with("zone1.gain", "-6")
            .with("zone1.low", "300")
            .with("zone1.width", "50")
            .with("zone1.position", "-20")
            .with("zone1.move", "-30")
            .with("zone1.solo", "on");
    float[] left = Arrays.copyOf(Sound.read(in).left, 24_096);
    float[] right = Arrays.copyOf(Sound.read(in).right, 24_096);
    new Processor(44_100, settings).process(left, right, left, right, 0, left.length);
    assertThat(run).isEqualTo(new Run(0, "", ""));
    assertThat(Sound.read(out).left).isEqualTo(Arrays.copyOfRange(left, 4096, left.length));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aMonoMixIsASourceAtTheCentreAndRenderSaysSo(int channels) {
    Sound mono = Sound.noise(9000, 1, Encoding.FLOAT);
    new Sound(new AudioFormat(44_100, channels, Encoding.FLOAT, 9000), mono.left, mono.left)
        .write(in);

    assertThat(panlens("render", in, out, "--gain", "-20", "--move", "100").err())
        .contains("is mono", "position cannot separate");
    assertThat(Sound.read(out).format.channels()).isEqualTo(channels);
    assertThat(Sound.read(out).rms()).isCloseTo(0.1 * mono.rms(), withinPercentage(0.1));
  }

  @Test
  void clippingIsHeldAtFullScaleAndReported() {
    Sound.noise(9000, 2, Encoding.PCM_16).write(in);

    assertThat(panlens("render", in, out, "--set", "output.gain=3").err())
        .contains("clips", "by up to 3.0 dB");
    assertThat(Sound.read(out).left).startsWith(-1, 32_767f / 32_768);
    assertThat(panlens("render", in, out, "--set", "output.gain=3", "--float").err()).isEmpty();
    assertThat(Sound.read(out).left[0]).isCloseTo(-1.4125f, within(1e-4f));
  }

  @Test
  void aContainerThatCannotHoldFloatsGets24BitsWithAWarning() {
    assertThat(panlens("render", in, folder.resolve("out.flac")).err()).contains("24-bit");
    assertThat(Sound.read(folder.resolve("out.flac")).format.encoding()).isEqualTo(Encoding.PCM_24);
  }

  @Test
  void theInputMayBeTheOutput() {
    panlens("render", in, out, "--mute");
    assertThat(panlens("render", in, in, "--mute").status()).isZero();
    assertThat(in).hasSameBinaryContentAs(out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@none.wav @out.wav|1|no such file",
        "@text.wav @out.wav|1|as audio",
        "@ @out.wav|1|it is a folder",
        "@cut.flac @out.wav|1|damaged or cut short",
        "@slow.wav @out.wav|1|8 to 384 kHz",
        "@in.wav @no/out.wav|1|no such file or folder",
        "@in.wav @out.xyz|1|must end in",
        "@in.wav @out.wav --preset isolate-vocals|2|the nearest is isolate-vocal",
        "@in.wav @out.wav --preset @text.wav|1|text.wav, line 1",
        "@in.wav @out.wav --gain 21|2|nearest valid value is +20 dB",
        "@in.wav @out.wav --set gain|2|ID=VALUE",
        "@in.wav @out.wav --method best|2|not one of sigmoid",
        "@in.wav @out.wav --loud|2|--loud",
        "@in.wav|2|OUT"
      })
  void aFaultGetsOneLineAndNothingIsWritten(String words, int status, String cause)
      throws IOException {
    Files.writeString(folder.resolve("text.wav"), "not audio at all");
    Path flac = Sound.noise(20_000, 2, Encoding.PCM_16).write(folder.resolve("cut.flac"));
    Files.write(flac, Arrays.copyOf(Files.readAllBytes(flac), 50_000));
    new Sound(new AudioFormat(4000, 1, Encoding.FLOAT, 1), new float[1], new float[1])
        .write(folder.resolve("slow.wav"));
    String[] before = folder.toFile().list();

    Run run =
        panlens(
            Stream.of(("render " + words).split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).startsWith("panlens: ").contains(cause).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
  }

  @Test
  void aWavFileThatIsCutShortIsRenderedWithAWarning() throws IOException {
    Files.write(in, Arrays.copyOf(Files.readAllBytes(in), 100_000));
    assertThat(panlens("render", in, out).err()).contains("shorter than its header says");
    assertThat(Sound.read(out).left.length).isBetween(12_450, 12_500);
  }

  @Test
  void aPrintedPresetIsAPresetFile() {
    assertThat(panlens("presets").out().lines()).hasSameSizeAs(PresetLibrary.factory());
    assertThat(PresetFormat.parse(panlens("presets", "vocal-up").out().getBytes(UTF_8), "x"))
        .isIn(PresetLibrary.factory());
  }
}

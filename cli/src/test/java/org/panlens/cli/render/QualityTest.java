package org.panlens.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.panlens.cli.Run.panlens;
import static org.panlens.cli.Tools.probe;
import static org.panlens.cli.Tools.sh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;

/** Bit rates, sample formats and clipping, in each kind of file. */
class QualityTest {
  private static final int FRAMES = 144_000;

  @TempDir static Path folder;
  private static Path song;

  @BeforeAll
  static void writeTheSong() {
    song = Tools.music(48_000, FRAMES).write(folder.resolve("s.wav"));
  }

  @ParameterizedTest
  @CsvSource({
    "mp3, mp3, 320, 320",
    "mp3, mp3, 96, 160",
    "ogg, vorbis, 112, 192",
    "opus, opus, 64, 128",
    "m4a, aac, 96, 160",
    "aac, aac, 128, 64",
    "wma, wmav2, 128, 64"
  })
  void aLossyFileKeepsItsBitRateAndItsTime(String kind, String codec, int kilobits, int chosen)
      throws IOException {
    Path in = folder.resolve("in." + kind);
    Path out = folder.resolve("out." + kind);
    sh(folder, "ff -i s.wav -b:a %dk in.%s -b:a %dk chosen.%2$s".formatted(kilobits, kind, chosen));

    assertThat(panlens("render", in, out)).isEqualTo(new Run(0, "", ""));
    assertThat(probe(out, "stream=codec_name")).endsWith("=" + codec);
    assertThat(Files.size(out)).isCloseTo(Files.size(in), withinPercentage(15));
    float[] before = Tools.left(in);
    float[] after = Tools.left(out);
    assertThat(Tools.lag(after, before, 20_000)).isZero();
    assertThat(after.length).isBetween(before.length, before.length + 4096);

    panlens("render", song, out, "--bitrate", chosen + "k");
    assertThat(Files.size(out))
        .isCloseTo(Files.size(folder.resolve("chosen." + kind)), withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 56, 64, 80})
  void anMp3OfFewBitsStillMarksItsDelay(int kilobits) {
    panlens("render", song, folder.resolve("small.mp3"), "--bitrate", kilobits);
    assertThat(Sound.read(folder.resolve("small.mp3")).left.length).isEqualTo(FRAMES);
  }

  @Test
  void alacLosesNothingAndStaysAlac() {
    Path first = folder.resolve("first.m4a");
    Path second = folder.resolve("second.m4a");
    assertThat(panlens("render", song, first, "--format", "alac")).isEqualTo(new Run(0, "", ""));
    assertThat(panlens("render", first, second)).isEqualTo(new Run(0, "", ""));
    assertThat(probe(second, "stream=codec_name,bits_per_raw_sample")).contains("=alac", "=16");
    assertThat(Tools.left(second)).isEqualTo(Sound.read(song).left);
    panlens("render", song, first, "--bits", 24);
    assertThat(Tools.left(first)).isEqualTo(Sound.read(song).left);
  }

  @Test
  void opusIsResampledAndBareAacIsLateAndBothSaySo() {
    Path cd = Tools.music(44_100, 44_100).write(folder.resolve("cd.wav"));
    assertThat(panlens("render", cd, folder.resolve("cd.opus")).err())
        .contains("resampled to 48 kHz");
    assertThat(Tools.left(folder.resolve("cd.opus")).length).isEqualTo(48_000);
    assertThat(panlens("render", cd, folder.resolve("cd.aac")).err()).contains("1024 samples late");
  }

  @ParameterizedTest
  @ValueSource(strings = {"flac", "mp3", "ogg", "m4a"})
  void clippingIsReportedOrAvoidedByJustEnough(String kind) {
    Path out = folder.resolve("loud." + kind);
    assertThat(panlens("render", song, out, "--set", "output.gain=12").err())
        .contains("clips in", "--no-clip");

    assertThat(panlens("render", song, out, "--set", "output.gain=12", "--no-clip").err())
        .contains("was lowered by")
        .doesNotContain("clips in");
    Sound sound = Sound.read(out);
    assertThat(
            IntStream.range(0, FRAMES)
                .mapToDouble(n -> Math.max(Math.abs(sound.left[n]), Math.abs(sound.right[n])))
                .max()
                .orElseThrow())
        .isBetween(kind.equals("flac") ? 0.9999 : 0.9, 1.0);
  }

  @Test
  void aFileThatReachesFullScaleIsNotLowered() {
    Path full = Sound.noise(9000, 2, Encoding.PCM_16).write(folder.resolve("full.wav"));
    assertThat(panlens("render", full, folder.resolve("same.wav"), "--no-clip").err()).isEmpty();
    assertThat(folder.resolve("same.wav")).hasSameBinaryContentAs(full);
  }

  @Test
  void bitsAndDitherAreChosenAndWhatCannotActIsNamed() {
    Path out = folder.resolve("bits.wav");
    assertThat(panlens("render", song, out, "--bits", 24).err()).isEmpty();
    assertThat(Sound.read(out).format.encoding()).isEqualTo(Encoding.PCM_24);
    panlens("render", song, out, "--dither");
    assertThat(Sound.read(out).left).isNotEqualTo(Sound.read(song).left);
    assertThat(panlens("render", song, out, "--float", "--dither", "--bitrate", 128).err())
        .contains("no dither", "no bit rate");
    assertThat(panlens("render", song, out, "--bits", 20).status()).isEqualTo(2);
    assertThat(panlens("render", song, out, "--format", "mp3").status()).isEqualTo(2);
  }
}

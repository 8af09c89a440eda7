package org.panlens.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.audio.ffmpeg.AudioCodec;

class AudioWriterTest {
  @TempDir Path folder;

  @Test
  void aWavFileIsRf64OnceItsSizesCouldPass32Bits() {
    assertThat(new AudioFormat(48_000, 2, Encoding.FLOAT, 500_000_000).fitsIn4Gigabytes()).isTrue();
    assertThat(new AudioFormat(48_000, 2, Encoding.FLOAT, 1L << 29).fitsIn4Gigabytes()).isFalse();
    assertThat(
            new AudioFormat(48_000, 2, Encoding.FLOAT, AudioFormat.UNKNOWN_LENGTH)
                .fitsIn4Gigabytes())
        .isFalse();
  }

  @Test
  void withNoSamplesAFileIsReadableOrRefused() {
    Sound nothing = Sound.noise(0, 2, Encoding.PCM_16);
    for (String kind : new String[] {"wav", "rf64", "w64", "aiff", "caf", "ogg"}) {
      assertThat(Sound.read(nothing.write(folder.resolve("a." + kind))).left).isEmpty();
    }
    for (String kind : new String[] {"flac", "mp3"}) {
      Path file = folder.resolve("a." + kind);
      assertThatThrownBy(() -> nothing.write(file)).hasMessageContaining("no samples");
      assertThat(file).doesNotExist();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "flac, 65535, 65537",
    "flac, 96010, 96001",
    "ogg, 200000, 200001",
    "mp3, 48000, 96000",
    "mp3, 11025, 44056"
  })
  void aRateThatAKindOfFileCannotHoldIsNamed(String kind, int held, int refused) {
    Path file = folder.resolve("a." + kind);

    assertThatThrownBy(() -> noiseAt(refused).write(file))
        .hasMessageContaining("cannot hold " + refused + " Hz");
    assertThat(folder).isEmptyDirectory();
    assertThat(Sound.read(noiseAt(held).write(file)).format.sampleRate()).isEqualTo(held);
  }

  /** As with libsndfile before 1.1. */
  @Test
  void anMp3ThatLibsndfileCannotWriteIsLeftToFfmpeg() throws IOException {
    AudioFormat format = new AudioFormat(44_100, 2, Encoding.PCM_16, 1);
    assertThat(
            OutputFormat.choose(
                Container.MP3, format, WriteOptions.DEFAULT, Optional.empty(), held -> false))
        .isEqualTo(
            new OutputFormat(
                Container.MP3, format.withEncoding(Encoding.LOSSY), AudioCodec.MP3, false));
  }

  private static Sound noiseAt(int rate) {
    Sound noise = Sound.noise(5000, 2, Encoding.PCM_16);
    return new Sound(new AudioFormat(rate, 2, Encoding.PCM_16, 5000), noise.left, noise.right);
  }

  @Test
  void aFileOfUnknownLengthThatTurnsOutShortIsPlainWav() {
    Sound noise = Sound.noise(100, 2, Encoding.FLOAT);
    Path file =
        new Sound(
                new AudioFormat(48_000, 2, Encoding.FLOAT, AudioFormat.UNKNOWN_LENGTH),
                noise.left,
                noise.right)
            .write(folder.resolve("a.wav"));

    assertThat(file).binaryContent().startsWith("RIFF".getBytes(UTF_8));
    assertThat(Sound.read(file).left).isEqualTo(noise.left);
  }
}

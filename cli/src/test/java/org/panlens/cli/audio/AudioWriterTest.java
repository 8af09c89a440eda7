package org.panlens.cli.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

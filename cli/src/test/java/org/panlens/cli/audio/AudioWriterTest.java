package org.panlens.cli.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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

package org.panlens.cli.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;

/** What needs a process of its own: pipes, signals and limits. */
@Timeout(120)
class RenderProcessTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"wav, FLOAT", "flac, PCM_24"})
  void pipesGiveWhatFilesGive(String kind, Encoding encoding) throws Exception {
    Path in = Sound.noise(30_001, 2, encoding).write(folder.resolve("in." + kind));
    panlens("render", in, folder.resolve("file.wav"), "--mute");

    Process process =
        shell("cat in." + kind + " | \"$@\" | cat > piped.wav", "render", "-", "-", "--mute");
    assertThat(process.waitFor()).isZero();
    Sound piped = Sound.read(folder.resolve("piped.wav"));
    assertThat(piped.format.encoding()).isEqualTo(encoding);
    assertThat(piped.right).isEqualTo(Sound.read(folder.resolve("file.wav")).right);
  }

  @Test
  void anInterruptLeavesNoPartialFile() throws Exception {
    byte[] wav =
        Files.readAllBytes(Sound.noise(200_000, 2, Encoding.FLOAT).write(folder.resolve("in.wav")));
    Process process = shell("exec \"$@\"", "render", "-", "out.wav");
    try (OutputStream input = process.getOutputStream()) {
      // More than a pipe holds: once this returns, the render is under way.
      input.write(wav, 0, wav.length / 2);
      input.flush();
      assertThat(folder.toFile().list()).hasSize(2);
      process.toHandle().destroy();
      assertThat(process.waitFor()).isNotZero();
    }
    assertThat(folder.toFile().list()).containsExactly("in.wav");
  }

  /** A limit on file size fails a write as a full disk does, here in the file's last kilobyte. */
  @ParameterizedTest
  @ValueSource(strings = {"wav", "flac"})
  void aFailedWriteLeavesTheInputWhichWasAlsoTheOutput(String kind) throws Exception {
    Path in = Sound.noise(100_000, 2, Encoding.PCM_24).write(folder.resolve("in." + kind));
    byte[] before = Files.readAllBytes(in);

    Process process =
        shell("ulimit -f " + (before.length - 1) / 1024 + "; exec \"$@\"", "render", in, in);
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .contains("cannot write")
        .hasLineCount(1);
    assertThat(process.waitFor()).isOne();
    assertThat(folder.toFile().list()).containsExactly("in." + kind);
    assertThat(in).hasBinaryContent(before);
  }

  private Process shell(String script, Object... words) throws IOException {
    List<String> command = new ArrayList<>(List.of("bash", "-o", "pipefail", "-c", script, "bash"));
    command.addAll(Run.commandFor(words));
    return new ProcessBuilder(command).directory(folder.toFile()).start();
  }
}

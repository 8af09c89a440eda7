package org.panlens.cli;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;

/** ffmpeg and ffprobe, which make the tests' files and judge the results, and a shell. */
public final class Tools {
  private Tools() {}

  /** Runs a script in a folder, where {@code ff} is a quiet ffmpeg, and gives its output. */
  public static String sh(Path folder, String script) {
    return new String(bytes(folder, script), UTF_8).strip();
  }

  /** Runs a script in which {@code panlens} is the command, in a process of its own. */
  public static Run withPanlens(Path folder, String script) {
    List<String> command = new ArrayList<>(List.of("bash", "-o", "pipefail", "-c"));
    command.addAll(
        List.of(FF + "P=(\"$@\"); panlens() { \"${P[@]}\" \"$@\"; }; " + script, "bash"));
    command.addAll(Run.commandFor());
    try {
      Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
      return new Run(process.onExit().join().exitValue(), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final String FF = "ff() { ffmpeg -v error -nostdin -y \"$@\"; }; ";

  private static byte[] bytes(Path folder, String script) {
    try {
      Process process =
          new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", FF + script)
              .directory(folder.toFile())
              .start();
      byte[] out = process.getInputStream().readAllBytes();
      String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(script + "\n" + err).isZero();
      return out;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The left channel of a file's first sound track, as ffmpeg decodes it. */
  public static float[] left(Path file) {
    return left(file, 0);
  }

  public static float[] left(Path file, int track) {
    byte[] bytes =
        bytes(
            file.getParent(),
            "ff -v fatal -i './%s' -map 0:a:%d -af 'aformat=flt,pan=mono|c0=c0' -f f32le -"
                .formatted(file.getFileName(), track));
    float[] samples = new float[bytes.length / Float.BYTES];
    ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).asFloatBuffer().get(samples);
    return samples;
  }

  /** The values of some of ffprobe's entries, a line for each. */
  public static String probe(Path file, String entries) {
    return sh(
        file.getParent(),
        "ffprobe -v error -of default=nw=1 -show_entries %s './%s'"
            .formatted(entries, file.getFileName()));
  }

  /** The seconds from a video's first picture to its first sample. */
  public static double soundAfterPicture(Path file) {
    String first =
        "ffprobe -v error -select_streams %s -show_entries frame=pts_time -of default=nw=1:nk=1 %s | sed -n 1p";
    return Double.parseDouble(sh(file.getParent(), first.formatted("a", file)))
        - Double.parseDouble(sh(file.getParent(), first.formatted("v", file)));
  }

  /** Dull noise at a moderate level, which lossy coding keeps well and which never repeats. */
  public static Sound music(int rate, int frames) {
    Random random = new Random(2);
    float[][] channels = new float[2][frames];
    for (float[] channel : channels) {
      for (int n = 1; n < frames; n++) {
        channel[n] = 0.9f * channel[n - 1] + random.nextFloat(-0.1f, 0.1f);
      }
    }
    return new Sound(new AudioFormat(rate, 2, Encoding.PCM_16, frames), channels[0], channels[1]);
  }

  /** By how many samples one sound follows another, judged on a piece from a place on. */
  public static int lag(float[] later, float[] earlier, int from) {
    int best = 0;
    double highest = 0;
    for (int lag = -4096; lag <= 4096; lag++) {
      double match = 0;
      for (int n = from; n < from + 2048; n++) {
        match += (double) earlier[n] * later[n + lag];
      }
      if (match > highest) {
        highest = match;
        best = lag;
      }
    }
    return best;
  }
}

package org.panlens.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;

class AlignTest {
  private static final int FRAMES = 60_000;

  @TempDir Path folder;

  private final float[] voice = Sound.noise(FRAMES, 1, Encoding.FLOAT).left;

  private Path file(int late, int sign) {
    float[] right = new float[FRAMES];
    for (int n = late; n < FRAMES; n++) {
      right[n] = sign * voice[n - late];
    }
    return new Sound(new AudioFormat(44_100, 2, Encoding.FLOAT, FRAMES), voice, right)
        .write(folder.resolve("in.wav"));
  }

  private double decibelsLeft() {
    float[] left = Sound.read(folder.resolve("out.wav")).left;
    return 10 * Math.log10(energy(left) / energy(voice));
  }

  private static double energy(float[] samples) {
    return IntStream.range(0, FRAMES).mapToDouble(n -> samples[n] * samples[n]).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "4, 1, the right channel is 0.091 ms (4.0 samples) late",
    "0, -1, one channel is inverted"
  })
  void renderWarnsOfAFaultAndWithAlignOvercomesIt(int late, int sign, String words)
      throws IOException {
    Object[] mute = {
      "render",
      file(late, sign),
      folder.resolve("out.wav"),
      "--method",
      "adress",
      "--set",
      "zone1.mute=on"
    };
    assertThat(Run.panlens(mute).err()).contains(words, "add --align", "--set align.keep=on");
    assertThat(decibelsLeft()).isGreaterThan(-12);
    Files.delete(folder.resolve("out.wav"));

    assertThat(Run.panlens(Stream.concat(Stream.of(mute), Stream.of("--align")).toArray()).err())
        .contains(words, "--set align.keep=on")
        .doesNotContain("add --align");
    assertThat(decibelsLeft()).isLessThan(-35);
  }

  @Test
  void alignLeavesTheUntouchedMixAloneUnlessTheCorrectionIsKept() {
    Path in = file(4, -1);
    Run.panlens("render", in, folder.resolve("same.wav"), "--align");
    Run.panlens("render", in, folder.resolve("kept.wav"), "--align", "--set", "align.keep=on");

    assertThat(Sound.read(folder.resolve("same.wav")).right).isEqualTo(Sound.read(in).right);
    assertThat(Sound.read(folder.resolve("kept.wav")).right)
        .startsWith(Arrays.copyOf(voice, FRAMES - 4));
  }

  @Test
  void analyzeReportsBothAndFindsTheSourceWhereItWas() {
    Path in = file(4, -1);

    assertThat(Run.panlens("analyze", in).out())
        .contains("       C ", "0.091 ms (4.0 samples) late, and one is inverted");
    assertThat(Run.panlens("analyze", in, "--json").out())
        .contains("\"delay\": 0.0907, \"polarity\": \"inverted\"");
  }
}

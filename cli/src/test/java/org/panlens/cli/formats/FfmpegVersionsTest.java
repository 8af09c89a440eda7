package org.panlens.cli.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.panlens.cli.Tools.probe;
import static org.panlens.cli.Tools.sh;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;

/**
 * The command with the oldest and the newest ffmpeg that it supports. The system's own makes the
 * inputs and judges the results.
 */
class FfmpegVersionsTest {
  private static final int RATE = 48_000;

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheInputs() throws IOException {
    Tools.music(RATE, RATE).write(folder.resolve("s.wav"));
    sh(
        folder,
        """
        mkdir good bad
        ff -i s.wav good/aac.m4a good/wma.wma good/opus.webm
        ff -f lavfi -i testsrc=d=1:s=64x48:r=10 -pix_fmt yuv420p v.mp4
        video() { ff -i v.mp4 -itsoffset 0.2 -i s.wav -c:v copy -metadata title='C:\\' -metadata comment=kept "$@"; }
        video -c:a aac good/video.mp4; video -c:a pcm_s16le good/video.mov; video -c:a ac3 good/video.mkv
        ff -i s.wav bad/cut1.webm bad/hole1.m4a bad/hole2.ac3 -movflags faststart bad/cut2.m4a
        truncate -s -3000 bad/cut*
        for file in bad/hole*; do dd if=s.wav of=$file bs=100 skip=9 seek=40 count=3 conv=notrunc; done
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.4.2", "9.0.2"})
  void goodFilesKeepTheirSoundInTimeAndOnlyBadOnesAreCalledDamaged(String version) {
    assumeFalse(
        sh(folder, "command -v micromamba || true").isEmpty(),
        "other versions of ffmpeg come through micromamba, which is not installed");
    String programs =
        sh(
                folder,
                "'"
                    + System.getProperty("panlens.root")
                    + "/scripts/conda' linux-64 ffmpeg="
                    + version)
            + "/bin";
    // conda-forge builds 4.4 without libopus, so the WebM file is only read.
    Run run =
        Tools.withPanlens(
            folder,
            """
            set -e; PATH='%s':$PATH; out=%s
            panlens render good/*.{m4a,wma,mp4,mov,mkv} --to $out
            panlens render good/{opus.webm,wma.wma} bad --to $out --format flac
            """
                .formatted(programs, version));

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err().lines())
        .as(run.err())
        .hasSize(4)
        .allMatch(line -> line.matches(".* bad/\\S+ is (damaged|shorter).*"));
    Path out = folder.resolve(version);
    assertHasTheSoundOf("aac.m4a", out.resolve("aac.m4a"));
    assertHasTheSoundOf("wma.wma", out.resolve("wma.wma"));
    assertHasTheSoundOf("opus.webm", out.resolve("opus.flac"));
    assertHasTheSoundOf("wma.wma", out.resolve("wma.flac"));
    for (String name : "video.mp4 video.mov video.mkv".split(" ", -1)) {
      Path before = folder.resolve("good/" + name);
      Path after = out.resolve(name);
      // Where the judge does not skip an encoder's delay, the track starts that much earlier.
      double lag = (double) Tools.lag(Tools.left(after), Tools.left(before), 20_000) / RATE;
      assertThat(Tools.soundAfterPicture(after) + lag)
          .as(name)
          .isCloseTo(Tools.soundAfterPicture(before), within(0.001));
      assertThat(probe(after, "format_tags")).contains("=C:\\\n", "=kept");
    }
  }

  /** A lossy file may end on a whole frame. */
  private static void assertHasTheSoundOf(String input, Path output) {
    float[] before = Tools.left(folder.resolve("good/" + input));
    float[] after = Tools.left(output);
    assertThat(Tools.lag(after, before, 20_000)).as(output.toString()).isZero();
    assertThat(after.length).as(output.toString()).isBetween(before.length, before.length + 4096);
  }
}

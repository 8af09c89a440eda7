package org.panlens.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Tools.sh;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;

/** {@code --skip-existing} passes over only the work that was done. */
class ResumeTest {
  private static final int FRAMES = 9000;

  @TempDir Path folder;
  private final Random random = new Random(4);

  @BeforeEach
  void writeASong() {
    sh(folder, "mkdir a");
    newSong("a/intro.wav");
  }

  @Test
  void anInputIsNotTakenForItsOwnResult() {
    Run run = Run.in(folder, "render @a --to @a --skip-existing");

    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("would replace an input");
    assertThat(run.out()).doesNotContain("already there");
  }

  @Test
  void neitherIsAnotherSongOrAPlainCopyUnderTheResultsName() {
    newSong("a/intro.flac");
    newSong("a/outro.wav");
    Sound.read(folder.resolve("a/outro.wav")).write(folder.resolve("a/outro.flac"));

    assertThat(Run.in(folder, "render @a --to @a --format flac --skip-existing").out())
        .endsWith(", 4 failed\n")
        .doesNotContain("already there");
  }

  @ParameterizedTest
  @CsvSource({
    "intro.aiff, intro (2).flac",
    "intro.wave, intro (2).flac",
    "Intro.aiff, Intro (2).flac"
  })
  void aResultStaysWithItsSongWhenANamesakeArrives(String added, String result) {
    String line = "render @a --to @out --format flac --skip-existing";
    Run.in(folder, line);
    newSong("a/" + added);

    assertThat(Run.in(folder, line).out()).contains("1 done", "1 already there");
    assertThat(left("out/intro.flac")).isEqualTo(left("a/intro.wav"));
    assertThat(left("out/" + result)).isEqualTo(left("a/" + added));
    assertThat(Run.in(folder, line).out()).contains("0 done", "2 already there");

    sh(folder, "rm out/intro.flac");
    Run.in(folder, line);
    assertThat(left("out/intro.flac")).isEqualTo(left("a/intro.wav"));
  }

  @ParameterizedTest
  @CsvSource({
    "split @a --to @a, intro.wav intro/backing.wav intro/voice.wav new.wav new/backing.wav new/voice.wav",
    "render @a --to @a --format flac --gain -3, intro.flac intro.wav new.flac new.wav"
  })
  void resultsAmongTheInputsAreNotWorkedOn(String line, String files) {
    Run.in(folder, line);
    newSong("a/new.wav");
    Run run = Run.in(folder, line + " --skip-existing");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("1 done", "1 already there");
    assertThat(Run.in(folder, line).err()).contains("would replace an input");
    assertThat(sh(folder, "find a -type f -printf '%P\\n' | sort | xargs")).isEqualTo(files);
  }

  @Test
  void aKilledRunsUnfinishedFilesGoEvenWhereNothingIsLeftToWrite() {
    Run.in(folder, "split @a --to @out");
    sh(folder, "touch out/intro/.panlens-5eed.part out/intro/mine.part");
    Run.in(folder, "split @a --to @out --skip-existing");

    assertThat(sh(folder, "ls -A out/intro | xargs")).isEqualTo("backing.wav mine.part voice.wav");
  }

  /** All have one length, so only their sound tells them apart. */
  private void newSong(String name) {
    float[][] samples = new float[2][FRAMES];
    for (int n = 0; n < 2 * FRAMES; n++) {
      samples[n % 2][n / 2] = random.nextFloat(-0.3f, 0.3f);
    }
    new Sound(new AudioFormat(44_100, 2, Encoding.PCM_16, FRAMES), samples[0], samples[1])
        .write(folder.resolve(name));
  }

  private float[] left(String name) {
    return Sound.read(folder.resolve(name)).left;
  }
}

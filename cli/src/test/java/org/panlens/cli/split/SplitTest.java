package org.panlens.cli.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.cli.Run.panlens;
import static org.panlens.cli.Tools.sh;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;

class SplitTest {
  private static final int RATE = 22_050;
  private static final int FRAMES = 4 * RATE;

  @TempDir Path folder;
  private Path song;
  private Path parts;
  private final float[][] lefts = new float[2][FRAMES];
  private final Sound mix =
      new Sound(
          new AudioFormat(RATE, 2, Encoding.FLOAT, FRAMES), new float[FRAMES], new float[FRAMES]);

  /** Two plucked lines, at L60 and R40. */
  @BeforeEach
  void writeTheSong() {
    Random random = new Random(5);
    for (int source = 0; source < 2; source++) {
      double angle = Math.PI / 4 * (1 + (source == 0 ? -0.6 : 0.4));
      double step = 0;
      for (int n = 0; n < FRAMES; n++) {
        int age = n % (5000 + 1700 * source);
        step = age == 0 ? random.nextDouble(0.05, 0.3) : step;
        double sample =
            0.2 * Math.exp(-age / 2000.0) * (Math.sin(step * age) + Math.sin(3 * step * age));
        lefts[source][n] = (float) (sample * Math.cos(angle));
        mix.left[n] += lefts[source][n];
        mix.right[n] += (float) (sample * Math.sin(angle));
      }
    }
    song = mix.write(folder.resolve("song.wav"));
    parts = folder.resolve("parts/song");
  }

  @Test
  void eachFolderAddsUpToTheMix() {
    assertThat(split("--sources").err()).isEmpty();
    assertThat(sh(parts, "find . -type f -printf '%P\\n' | sort | xargs"))
        .isEqualTo("backing.wav sources/L60.wav sources/R40.wav sources/rest.wav voice.wav");
    assertThat(sum("voice.wav", "backing.wav")).containsExactly(mix.left, within(1e-6f));
    assertThat(sum("sources/L60.wav", "sources/R40.wav", "sources/rest.wav"))
        .containsExactly(mix.left, within(1e-6f));
    assertThat(decibelsOverError(lefts[0], sum("sources/L60.wav"))).isGreaterThan(15);
    assertThat(decibelsOverError(lefts[1], sum("sources/R40.wav"))).isGreaterThan(15);

    panlens("render", song, folder.resolve("alone.wav"), "--preset", "isolate-vocal");
    assertThat(sum("voice.wav"))
        .containsExactly(Sound.read(folder.resolve("alone.wav")).left, within(1e-5f));
    assertThat(split("--sources", "--skip-existing").out()).contains("0 done", "1 already there");
  }

  @Test
  void theFourStemsAreTheSoloedOnesAndAddUpToTheMix() {
    assertThat(split("--stems").err()).isEmpty();
    assertThat(sum("stems/voice.wav", "stems/drums.wav", "stems/bass.wav", "stems/other.wav"))
        .containsExactly(mix.left, within(1e-6f));
    assertThat(sum("voice.wav", "backing.wav")).containsExactly(mix.left, within(1e-6f));
    assertThat(sum("voice.wav")).isEqualTo(sum("stems/voice.wav"));
    for (String stem : List.of("voice", "drums", "bass", "other")) {
      panlens("render", song, parts.resolve("solo.wav"), "--set", stem + ".solo=on");
      assertThat(sum("stems/" + stem + ".wav")).containsExactly(sum("solo.wav"), within(1e-5f));
    }
  }

  @Test
  void withoutItsNetworkItSaysWhyAndWritesNoFile() {
    Run run =
        Tools.withPanlens(
            folder,
            "JAVA_TOOL_OPTIONS=-Dpanlens.onnxruntime=/none.so panlens split song.wav --to parts --stems");

    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("the stems need ONNX Runtime", "/none.so is missing");
    assertThat(sh(folder, "find parts -type f")).isEmpty();
  }

  @Test
  void aRevisedMixLeavesNoOldSourceAmongTheNew() {
    sh(folder, "mkdir -p parts/song/sources; cd $_; touch R100.wav C.flac notes.txt solo.wav");
    split("--sources");

    assertThat(sh(parts, "ls sources | xargs"))
        .isEqualTo("L60.wav R40.wav notes.txt rest.wav solo.wav");
  }

  @Test
  void oldPartsThatWereNotAskedForStayAndAreNamed() {
    sh(folder, "mkdir -p parts/song/sources; cd $_; touch -d 2001-01-01 C.wav ../voice.flac");

    assertThat(split().err()).contains("still has voice.flac, sources/C.wav from before");
    assertThat(parts.resolve("sources/C.wav")).exists();
  }

  @Test
  void oneGainKeepsAllPartsFromClipping() {
    for (int n = 0; n < FRAMES; n++) {
      mix.left[n] *= 8;
    }
    mix.write(song);
    assertThat(split("--format", "flac", "--bits", "24", "--no-clip").err())
        .contains("lowered")
        .doesNotContain("clips in");
    float[] sum = sum("voice.flac", "backing.flac");
    float gain = sum[20] / mix.left[20];
    for (int n = 0; n < FRAMES; n++) {
      mix.left[n] *= gain;
    }
    assertThat(gain).isLessThan(0.6f);
    assertThat(sum).containsExactly(mix.left, within(1e-4f));
  }

  @Test
  void aFileThatBreaksOffLeavesNoPart() {
    sh(folder, "ff -i song.wav cut.flac; truncate -s 30000 cut.flac");
    assertThat(panlens("split", folder.resolve("cut.flac"), "--to", parts).status()).isOne();
    assertThat(sh(folder, "find parts -type f")).isEmpty();
  }

  private Run split(Object... options) {
    Object[] words = {"split", song, "--to", parts.getParent()};
    return panlens(Stream.of(words, options).flatMap(Stream::of).toArray());
  }

  private float[] sum(String... names) {
    float[] sum = new float[FRAMES];
    for (String name : names) {
      float[] left = Sound.read(parts.resolve(name)).left;
      assertThat(left.length).isEqualTo(FRAMES);
      for (int n = 0; n < FRAMES; n++) {
        sum[n] += left[n];
      }
    }
    return sum;
  }

  private static double decibelsOverError(float[] truth, float[] estimate) {
    double energy = 0;
    double error = 0;
    for (int n = RATE; n < FRAMES; n++) {
      energy += truth[n] * truth[n];
      error += Math.pow(truth[n] - estimate[n], 2);
    }
    return 10 * Math.log10(energy / error);
  }
}

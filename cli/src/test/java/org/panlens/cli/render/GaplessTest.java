package org.panlens.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.cli.Tools.sh;

import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;

/** A song that is cut into tracks, one of them shorter than the latency. */
class GaplessTest {
  private static final int RATE = 44_100;
  private static final int[] CUTS = {0, 17_001, 18_000, 34_384, 55_555};
  private static final String[] TRACKS = {"8.wav", "9.wav", "10.wav", "11.wav"};
  private static final String SOLO = "--position L40 --solo";

  @TempDir Path folder;
  private final float[][] song = song(1);

  @BeforeEach
  void cutTheSong() {
    sh(folder, "mkdir album");
    write("whole.wav", song, RATE, 0, song[0].length);
    for (int n = 0; n < TRACKS.length; n++) {
      write("album/" + TRACKS[n], song, RATE, CUTS[n], CUTS[n + 1]);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--preset isolate-vocal",
        "--method focus --latency live " + SOLO,
        "--latency fine --align " + SOLO,
        "--gain 6 --ceiling -18"
      })
  void theTracksGetTheSamplesOfTheWholeSong(String options) {
    panlens("render @whole.wav @expected.wav " + options);
    Run run = panlens("render @album --to @out " + options);

    assertThat(run.err()).isEmpty();
    assertThat(joined("out/%s")).isEqualTo(left("expected.wav"));
  }

  @ParameterizedTest
  @CsvSource({"'', voice.wav", "--stems, stems/drums.wav"})
  void splitJoinsThemToo(String option, String part) {
    panlens("split @whole.wav @album --to @out " + option);

    assertThat(joined("out/%s/" + part)).isEqualTo(left("out/whole/" + part));
    assertThat(joined("out/%s/backing.wav")).isEqualTo(left("out/whole/backing.wav"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"8.wav", "10.wav", "9.wav 11.wav"})
  void aResumedRunGivesTheSameSamples(String missing) {
    panlens("render @whole.wav @expected.wav " + SOLO);
    panlens("render @album --to @out " + SOLO);
    sh(folder, "cd out; rm " + missing);

    assertThat(panlens("render @album --to @out --skip-existing " + SOLO).out())
        .startsWith(missing.split(" ", -1).length + " done");
    assertThat(joined("out/%s")).isEqualTo(left("expected.wav"));
  }

  @Test
  void aTrackThatCannotBeWrittenChangesNoOther() {
    panlens("render @whole.wav @expected.wav " + SOLO);
    sh(folder, "mkdir -p out/9.wav");

    assertThat(panlens("render @album --to @out " + SOLO).out()).contains("3 done", "1 failed");
    assertThat(left("out/10.wav"))
        .isEqualTo(Arrays.copyOfRange(left("expected.wav"), CUTS[2], CUTS[3]));
  }

  @Test
  void aDamagedTrackStopsNoOther() {
    sh(folder, "cd album; ff -i 11.wav 11.flac; rm 11.wav; truncate -s -9000 11.flac");

    assertThat(panlens("render @album --to @out --align --no-clip " + SOLO).out())
        .contains("3 done", "1 failed");
  }

  @Test
  void oneGainKeepsAllFromClipping() {
    String options = "--set output.gain=18 --no-clip --bits 24";
    panlens("render @whole.wav @expected.wav " + options);

    assertThat(panlens("render @album --to @out " + options).err()).contains("lowered");
    assertThat(joined("out/%s")).containsExactly(left("expected.wav"), within(1e-4f));
  }

  @ParameterizedTest
  @ValueSource(strings = {"another song", "another rate", "mono", "a gap", "empty"})
  void aFileThatDoesNotCarryOnRendersAsItDoesAlone(String kind) {
    switch (kind) {
      case "another song" -> write("album/11.wav", song(2), RATE, CUTS[3], CUTS[4]);
      case "another rate" -> write("album/11.wav", song, 48_000, CUTS[3], CUTS[4]);
      case "mono" -> write("album/11.wav", new float[][] {song[0]}, RATE, CUTS[3], CUTS[4]);
      case "a gap" -> write("album/11.wav", song, RATE, CUTS[3] + 588, CUTS[4]);
      default -> write("album/11.wav", song, RATE, 0, 0);
    }
    write("start.wav", song, RATE, 0, CUTS[3]);
    panlens("render @start.wav @expected.wav " + SOLO);
    panlens("render @album/11.wav @alone.wav " + SOLO);
    panlens("render @album --to @out " + SOLO);

    assertThat(left("out/11.wav")).isEqualTo(left("alone.wav"));
    assertThat(left("expected.wav")).endsWith(left("out/10.wav"));
  }

  /** Held notes with vibrato at three positions, which swell over a little noise. */
  private static float[][] song(int seed) {
    Random random = new Random(seed);
    float[][] channels = new float[2][CUTS[CUTS.length - 1]];
    for (double angle : new double[] {0.45, Math.PI / 4, 1.2}) {
      double step = random.nextDouble(0.02, 0.08);
      for (int n = 0; n < channels[0].length; n++) {
        double phase = step * (n + 15 * Math.sin(n / 1300.0));
        double sample = 0.02 * random.nextGaussian();
        for (int partial = 1; partial <= 6; partial++) {
          sample += Math.sin(partial * phase) / partial;
        }
        sample *= 0.05 + 1e-6 * n;
        channels[0][n] += (float) (sample * Math.cos(angle));
        channels[1][n] += (float) (sample * Math.sin(angle));
      }
    }
    return channels;
  }

  private void write(String name, float[][] channels, int rate, int from, int to) {
    new Sound(
            new AudioFormat(rate, channels.length, Encoding.FLOAT, to - from),
            Arrays.copyOfRange(channels[0], from, to),
            Arrays.copyOfRange(channels[channels.length - 1], from, to))
        .write(folder.resolve(name));
  }

  /** The tracks' results end to end, each of which must have its track's length. */
  private float[] joined(String pattern) {
    FloatBuffer all = FloatBuffer.allocate(song[0].length);
    for (int n = 0; n < TRACKS.length; n++) {
      all.put(left(pattern.formatted(TRACKS[n]).replace(".wav/", "/")));
      assertThat(all.position()).isEqualTo(CUTS[n + 1]);
    }
    return all.array();
  }

  private float[] left(String name) {
    return Sound.read(folder.resolve(name)).left;
  }

  private Run panlens(String line) {
    return Run.in(folder, line);
  }
}

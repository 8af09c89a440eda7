package org.panlens.cli.analyze;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panlens.audio.Sound;
import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.internal.analysis.PannedSource;

/** The source finder on multitrack songs, each stem folded to mono and panned. */
class RealSongsTest {
  private static final Path SONGS = Path.of(System.getProperty("panlens.data"), "songs");
  private static final double NEAR = 2;

  private static List<String> songsAndPositions() throws IOException {
    try (InputStream table = RealSongsTest.class.getResourceAsStream("positions.txt")) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(l -> !l.startsWith("#"))
          .toList();
    }
  }

  private static double[] marks(Path song, double[] positions) throws IOException {
    List<Sound> stems;
    try (Stream<Path> files = Files.list(song)) {
      stems = files.filter(f -> f.toString().endsWith(".flac")).sorted().map(Sound::read).toList();
    }
    assertThat(stems).hasSameSizeAs(positions);
    int length = stems.stream().mapToInt(stem -> stem.left.length).min().orElseThrow();
    float[] left = new float[length];
    float[] right = new float[length];
    for (int index = 0; index < positions.length; index++) {
      Sound stem = stems.get(index);
      double angle = (positions[index] + 100) * Math.PI / 400;
      float toLeft = (float) Math.cos(angle) / 2;
      float toRight = (float) Math.sin(angle) / 2;
      for (int n = 0; n < length; n++) {
        left[n] += toLeft * (stem.left[n] + stem.right[n]);
        right[n] += toRight * (stem.left[n] + stem.right[n]);
      }
    }
    MixAnalysis mix = MixAnalysis.whole(stems.get(0).format.sampleRate());
    mix.push(left, right, length);
    mix.finish();
    return mix.finder().sources().stream().mapToDouble(PannedSource::position).toArray();
  }

  private static long countNear(double[] these, double[] those) {
    return Arrays.stream(these)
        .filter(one -> Arrays.stream(those).anyMatch(other -> Math.abs(one - other) <= NEAR))
        .count();
  }

  @Test
  void atLeast45Of53SourcesAreFoundAndAtLeast44In46MarksAreReal() throws IOException {
    assumeTrue(Files.isDirectory(SONGS), "the multitrack songs are not at " + SONGS);
    long sources = 0;
    long found = 0;
    long marks = 0;
    long real = 0;
    for (String row : songsAndPositions()) {
      String[] words = row.split(" ", -1);
      double[] positions = Stream.of(words).skip(1).mapToDouble(Double::parseDouble).toArray();
      double[] marked = marks(SONGS.resolve(words[0]), positions);
      sources += positions.length;
      found += countNear(positions, marked);
      marks += marked.length;
      real += countNear(marked, positions);
    }
    System.out.printf("%d of %d sources found; %d of %d marks real%n", found, sources, real, marks);
    assertThat(sources).isEqualTo(53);
    assertThat(found).isGreaterThanOrEqualTo(45);
    assertThat((double) real / marks).isGreaterThanOrEqualTo(44.0 / 46);
  }
}

package org.panlens.bench.finder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.panlens.bench.score.Condition;
import org.panlens.bench.song.Song;

class ReverbTest {
  private static final Path SONGS = Path.of(System.getProperty("panlens.data"), "songs");

  @Test
  void underReverb38Of53SourcesAreFoundWithAtMost9FalseMarks() throws IOException {
    assumeTrue(Files.isDirectory(SONGS), "the multitrack songs are not at " + SONGS);
    double[] counts = Main.count(Song.readAll(SONGS), Condition.ROOM, 0);

    assertThat(counts[0]).isEqualTo(53);
    assertThat(counts[1]).isGreaterThanOrEqualTo(38);
    assertThat(counts[2]).isLessThanOrEqualTo(9);
  }
}

package org.panlens.cli.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panlens.audio.Sound;

/** The commands on the two songs of Gorlow and Marchand's Table 1 that can be had. */
class PublishedResultsTest {
  private static final Map<String, Double> ROADS =
      Map.of("vocals", 8.35, "bass", 8.60, "piano", 3.11, "background", 4.74);
  private static final Map<String, Double> TAMY = Map.of("vocals", 14.5, "guitar", 14.8);

  @TempDir Path folder;

  static Stream<Object[]> songs() {
    return Stream.of(
        new Object[] {"sisec-bearlin-roads", ROADS, 69.8, 22.0},
        new Object[] {"sisec-tamy", TAMY, 31.8, 27.0});
  }

  @ParameterizedTest
  @MethodSource("songs")
  void pcmvIsWithinADecibelOfThePaperAndTheDefaultBeatsItAtItsRate(
      String song, Map<String, Double> paper, double kilobits, double meanSdr) throws IOException {
    Path stems = Path.of(System.getProperty("panlens.data", ""), "songs", song);
    assumeTrue(
        Files.isDirectory(stems), "the song is not part of the project, and is not at " + stems);
    List<Path> files =
        paper.keySet().stream().sorted().map(name -> stems.resolve(name + ".flac")).toList();

    roundTrip(files, "--codec=pcmv");
    paper.forEach((name, sdr) -> assertThat(sdr(stems, name)).as(name).isCloseTo(sdr, within(1.0)));

    roundTrip(files);
    double seconds = Sound.read(files.get(0)).left.length / 44_100.0;
    assertThat(Files.size(folder.resolve("side")) / 125.0 / seconds).isLessThan(kilobits);
    assertThat(
            paper.keySet().stream().mapToDouble(name -> sdr(stems, name)).average().orElseThrow())
        .isGreaterThan(meanSdr);
  }

  private void roundTrip(List<Path> files, String... options) {
    Path mix = folder.resolve("mix.wav");
    Path side = folder.resolve("side");
    List<Object> words = new ArrayList<>(List.of("pack", "--mix", mix, "--side", side));
    words.addAll(files);
    words.addAll(List.of(options));
    assertThat(panlens(words.toArray()).err()).isEmpty();
    assertThat(panlens("unpack", mix, "--side", side, "--to", folder).err()).isEmpty();
  }

  private double sdr(Path stems, String name) {
    return TestStems.sdr(Sound.read(stems.resolve(name + ".flac")), folder.resolve(name + ".wav"));
  }
}

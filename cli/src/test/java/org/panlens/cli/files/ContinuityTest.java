package org.panlens.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;

class ContinuityTest {
  private static final int RATE = 44_100;
  private static final int PIECE = 9000;

  @TempDir Path folder;
  private final Random random = new Random(3);

  @ParameterizedTest
  @ValueSource(ints = {8000, 44_100, 192_000})
  void aCutInANoteIsContinuousAtAnyRateAndLevel(int rate) {
    for (double level : new double[] {1, 0.001}) {
      IntToDoubleFunction note =
          n -> level * (tone(220.0 * RATE / rate, n + 77) + 0.005 * random.nextGaussian());
      assertThat(runsAcross(rate, note, note)).isTrue();
    }
  }

  @Test
  void otherSoundIsNotEvenWhereTheWaveformsMeet() {
    assertThat(runsAcross(RATE, n -> tone(440, n), n -> tone(440, n))).isTrue();
    assertThat(runsAcross(RATE, n -> tone(440, n), n -> tone(660, n))).isFalse();
    assertThat(runsAcross(RATE, n -> tone(440, n), n -> tone(440, n + 20))).isFalse();
    assertThat(runsAcross(RATE, n -> tone(440, n), n -> 0)).isFalse();
  }

  @Test
  void whiteNoiseAndAnOffsetTellNothing() {
    IntToDoubleFunction noise = n -> 0.1 * random.nextGaussian();
    IntToDoubleFunction offset = n -> 0.01 + 2e-5 * random.nextGaussian();
    for (int trial = 0; trial < 50; trial++) {
      assertThat(runsAcross(RATE, noise, noise)).isFalse();
      assertThat(runsAcross(RATE, offset, offset)).isFalse();
    }
  }

  @Test
  void cutsInRealMixesAreToldFromUnrelatedPieces() throws IOException {
    List<Sound[]> cuts = realCuts(40);
    int found = 0;
    int mistaken = 0;
    for (int n = 0; n < cuts.size(); n++) {
      found += runsAcross(cuts.get(n)[0], cuts.get(n)[1]) ? 1 : 0;
      for (int other : new int[] {n + 1, n + 41}) {
        mistaken += runsAcross(cuts.get(n)[0], cuts.get(other % cuts.size())[1]) ? 1 : 0;
      }
    }
    assertThat(found).isGreaterThanOrEqualTo(cuts.size() * 99 / 100);
    assertThat(mistaken).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp3", "ogg"})
  void mostAreFoundAfterEachSideWentThroughALossyCodec(String extension) throws IOException {
    List<Sound[]> cuts = realCuts(6);
    Path file = folder.resolve("piece." + extension);
    long found =
        cuts.stream()
            .filter(
                cut -> runsAcross(Sound.read(cut[0].write(file)), Sound.read(cut[1].write(file))))
            .count();
    assertThat(found).isGreaterThanOrEqualTo(cuts.size() * 8L / 10);
  }

  /** The pieces before and after some places in each mix. */
  private List<Sound[]> realCuts(int perMix) throws IOException {
    Path mixes = Path.of(System.getProperty("panlens.root"), "../shared/data/mixes");
    assumeTrue(Files.isDirectory(mixes), "needs ../shared/data/mixes");
    List<Sound[]> cuts = new ArrayList<>();
    try (Stream<Path> files = Files.list(mixes)) {
      for (Path file : files.filter(FileNames::isMedia).sorted().toList()) {
        Sound mix = Sound.read(file);
        for (int n = 0; n < perMix; n++) {
          int at = random.nextInt(RATE, mix.left.length - RATE);
          cuts.add(new Sound[] {piece(mix, at - PIECE), piece(mix, at)});
        }
      }
    }
    return cuts;
  }

  private static Sound piece(Sound mix, int from) {
    float[][] samples = slice(mix, from, PIECE);
    return new Sound(new AudioFormat(RATE, 2, Encoding.FLOAT, PIECE), samples[0], samples[1]);
  }

  private static float[][] slice(Sound sound, int from, int count) {
    return Stream.of(sound.left, sound.right)
        .map(channel -> Arrays.copyOfRange(channel, from, from + count))
        .toArray(float[][]::new);
  }

  private static boolean runsAcross(Sound before, Sound after) {
    Continuity continuity = new Continuity(RATE);
    int window = continuity.window();
    return continuity.runsAcross(
        slice(before, before.left.length - window, window), slice(after, 0, window));
  }

  /** The cut lies before sample 0. */
  private static boolean runsAcross(
      int rate, IntToDoubleFunction before, IntToDoubleFunction after) {
    Continuity continuity = new Continuity(rate);
    int window = continuity.window();
    return continuity.runsAcross(centred(before, -window, window), centred(after, 0, window));
  }

  private static float[][] centred(IntToDoubleFunction signal, int from, int count) {
    float[] samples = new float[count];
    IntStream.range(0, count).forEach(n -> samples[n] = (float) signal.applyAsDouble(from + n));
    return new float[][] {samples, samples};
  }

  private static double tone(double hertz, int n) {
    return 0.5 * Math.sin(2 * Math.PI * hertz * n / RATE);
  }
}

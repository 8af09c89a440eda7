package org.panlens.bench.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panlens.bench.song.Clip;
import org.panlens.bench.song.Song;

class ScoringTest {
  private static final int LENGTH = 120_000;

  @Test
  void thePositionsAreThoseThatNumPyDraws() {
    assertThat(new Pcg64(0).doubles(2)).containsExactly(0.6369616873214543, 0.2697867137638703);
    assertThat(new Pcg64((1L << 32) + 5).doubles(2))
        .containsExactly(0.7742041803738812, 0.47072268318809307);
  }

  @Test
  void bssEvalForgivesAFilterAndTellsInterferenceFromArtefacts() {
    float[] source = noise(1);
    float[] other = noise(2);
    float[] artefacts = noise(3);
    float[] estimate = new float[LENGTH];
    for (int n = 30; n < LENGTH; n++) {
      estimate[n] = 0.6f * source[n] - 0.8f * source[n - 30] + 0.1f * other[n - 7];
      estimate[n] += 0.0316f * artefacts[n];
    }
    BssEval.Ratios ratios = new BssEval(List.of(other, source)).of(1, estimate);

    assertThat(ratios.sir()).isCloseTo(20, within(0.3));
    assertThat(ratios.sar()).isCloseTo(30, within(0.3));
    assertThat(ratios.sdr()).isCloseTo(-10 * Math.log10(0.011), within(0.3));
  }

  @Test
  void theRoomAddsReverb12DecibelsUnderTheSamePannedSources() {
    List<Clip> stems = IntStream.range(0, 3).mapToObj(n -> Trial.pan(noise(n), 0)).toList();
    Song song = new Song("trio", 8000, List.of("a", "b", "c"), stems);
    Trial dry = Condition.PANNED.mix(song, 0).orElseThrow();
    Trial wet = Condition.ROOM.mix(song, 0).orElseThrow();
    Clip direct = dry.song().stems().get(1);
    Clip image = wet.song().stems().get(1);

    assertThat(wet.positions()).isEqualTo(dry.positions());
    assertThat(direct.times(image.dot(direct) / direct.energy()).sdrOf(image))
        .isCloseTo(12, within(0.3));
    assertThat(Condition.AS_MIXED.mix(song, 0)).isEmpty();
  }

  /** It ends in silence, so that a delayed copy is whole. */
  private static float[] noise(long seed) {
    Random random = new Random(seed);
    float[] noise = new float[LENGTH];
    for (int n = 30; n < LENGTH - 30; n++) {
      noise[n] = (float) random.nextGaussian();
    }
    return noise;
  }
}

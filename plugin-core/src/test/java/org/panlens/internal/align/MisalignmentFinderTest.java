package org.panlens.internal.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panlens.testing.Audio;

class MisalignmentFinderTest {
  private static final int LENGTH = 2 * RATE;

  private static Misalignment found(Audio audio, int rate) {
    MisalignmentFinder finder = MisalignmentFinder.whole(rate);
    finder.push(audio.left, audio.right, audio.length());
    return finder.misalignment();
  }

  /** Noise that sounds for one of every three quarters of a second. */
  private static float[] turn(int which) {
    float[] noise = noise(LENGTH, which);
    return samples(LENGTH, n -> 4 * n / RATE % 3 == which ? noise[n] : 0);
  }

  private static Audio mix() {
    return panned(turn(0), 0)
        .plus(panned(turn(1), -60))
        .plus(panned(turn(2), 35))
        .plus(diffuse(LENGTH, 9).gained(-15));
  }

  /** By a long sinc, straight from the sampling theorem. */
  private static float[] late(float[] signal, double delay, int sign) {
    int whole = (int) delay;
    double[] taps =
        IntStream.rangeClosed(-20, 20)
            .mapToDouble(tap -> Math.PI * (tap - delay + whole) + 1e-12)
            .map(x -> Math.sin(x) / x * Math.pow(Math.cos(x / 42), 2))
            .toArray();
    return samples(
        signal.length,
        n -> {
          double sum = 0;
          for (int tap = 0; tap < taps.length; tap++) {
            sum += taps[tap] * signal[Math.floorMod(n - whole - tap + 20, signal.length)];
          }
          return sign * sum;
        });
  }

  @ParameterizedTest
  @CsvSource({
    "44100, 4, 1",
    "44100, 0, -1",
    "48000, -0.4, 1",
    "48000, 47.5, -1",
    "8000, -7.3, 1",
    "96000, 50.5, 1"
  })
  void aDelayIsFoundToAMicrosecondOrATenthOfASampleWithThePolarity(
      int rate, double delay, int sign) {
    Audio mix = mix();
    Misalignment misalignment =
        found(
            new Audio(
                late(mix.left, Math.max(0, -delay), 1), late(mix.right, Math.max(0, delay), sign)),
            rate);

    assertThat(misalignment.milliseconds())
        .isCloseTo(1000 * delay / rate, within(Math.max(0.001, 100.0 / rate)));
    assertThat(misalignment.inverted()).isEqualTo(sign < 0);
  }

  @Test
  void aCursoryFinderStillHearsWhatComesAfterALongStartThatTellsNothing() {
    Audio start = diffuse(LENGTH, 3);
    Audio mix = mix();
    MisalignmentFinder finder = MisalignmentFinder.cursory(RATE);
    float[] right = late(mix.right, 6, 1);
    IntStream.range(0, 5).forEach(time -> finder.push(start.left, start.right, LENGTH));
    IntStream.range(0, 20).forEach(time -> finder.push(mix.left, right, LENGTH));

    assertThat(finder.misalignment()).isEqualTo(new Misalignment(0.125, false));
  }

  static Stream<Named<Audio>> innocents() {
    float[] wide = noise(LENGTH, 5);
    Audio tone = Audio.tone(1000, 0);
    return Stream.of(
        Named.of("a mix", mix()),
        Named.of("silence", Audio.silence(LENGTH)),
        Named.of("reverb", diffuse(LENGTH, 1)),
        Named.of("hard pans", panned(turn(0), -100).plus(panned(turn(1), 100))),
        Named.of("a tone with a phase difference", new Audio(tone.left, late(tone.right, 9, 1))),
        Named.of(
            "a mix under a delayed double",
            mix().plus(new Audio(wide, late(wide, 30, 1)).gained(-3))),
        Named.of(
            "a mix under an inverted pad",
            mix().plus(new Audio(wide, late(wide, 0, -1)).gained(-3))));
  }

  @ParameterizedTest
  @MethodSource("innocents")
  void whatIsInLineOrCannotBeJudgedIsLeftAlone(Audio audio) {
    assertThat(found(audio, RATE)).isEqualTo(Misalignment.NONE);
  }
}

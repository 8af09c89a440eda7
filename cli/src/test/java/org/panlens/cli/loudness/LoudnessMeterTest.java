package org.panlens.cli.loudness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.cli.loudness.Tech3341.RATE;
import static org.panlens.cli.loudness.Tech3341.measure;
import static org.panlens.cli.loudness.Tech3341.tones;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoudnessMeterTest {
  @ParameterizedTest
  @CsvSource({
    "20 -23, -23",
    "20 -33, -33",
    "10 -36 60 -23 10 -36, -23",
    "10 -72 10 -36 60 -23 10 -36 10 -72, -23",
    "20 -26 20.1 -20 20 -26, -23"
  })
  void theLoudnessOfCases1To5IsWithinTheirTolerance(String signal, double lufs) {
    double[] numbers = Stream.of(signal.split(" ")).mapToDouble(Double::parseDouble).toArray();

    assertThat(measure(RATE, 2, tones(RATE, numbers)).integrated()).isCloseTo(lufs, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"15,-6", "16,-6", "17,-6", "18,-6", "19,3", "20,0", "21,0", "22,0", "23,0"})
  void theTruePeakOfCases15To23IsWithinTheirTolerance(int number, double dbtp) {
    assertThat(measure(RATE, 2, Tech3341.truePeakCase(number)).truePeak())
        .isBetween(dbtp - 0.4, dbtp + 0.2);
  }

  @ParameterizedTest
  @ValueSource(ints = {22_050, 44_100, 96_000})
  void aMonoFileIsOneChannelAtAnyRate(int rate) {
    assertThat(measure(rate, 1, tones(rate, 1, -23)).integrated()).isCloseTo(-26, within(0.1));
  }

  @Test
  void whatIsTooQuietOrTooShortHasNoLoudness() {
    assertThat(measure(RATE, 2, tones(RATE, 1, -72))).hasToString("-inf LUFS, -72.0 dBTP");
    assertThat(measure(RATE, 2, new float[] {0, 0, 2})).hasToString("-inf LUFS, +6.0 dBTP");
    assertThat(measure(RATE, 2, new float[0])).hasToString("-inf LUFS, -inf dBTP");
  }
}

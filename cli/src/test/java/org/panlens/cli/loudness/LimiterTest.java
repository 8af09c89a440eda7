package org.panlens.cli.loudness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.cli.loudness.Tech3341.RATE;
import static org.panlens.cli.loudness.Tech3341.measure;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimiterTest {
  @ParameterizedTest
  @ValueSource(ints = {15, 16, 17, 18, 19, 20, 21, 22, 23})
  void theTruePeakCasesComeOutJustUnderTheCeiling(int number) {
    float[] signal = Tech3341.truePeakCase(number);
    float[] limited = limit(RATE, -7, signal, signal)[0];

    assertThat(measure(RATE, 2, limited).truePeak()).isBetween(-7.3, -7.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 44_100, 192_000})
  void burstsOfNoiseAndClicksUpTo40DecibelsOverAreHeld(int rate) {
    Random random = new Random(rate);
    float[] signal = new float[100_000];
    for (int at = 0; at < signal.length; at += random.nextInt(rate / 20)) {
      double level = Math.pow(10, random.nextDouble(-1, 2));
      for (int end = Math.min(signal.length, at + (1 << random.nextInt(11))); at < end; at++) {
        signal[at] = (float) (level * random.nextDouble(-1, 1));
      }
    }

    assertThat(measure(rate, 2, limit(rate, -1, signal, signal)[0]).truePeak())
        .isBetween(-1.3, -1.0);
  }

  @Test
  void onlyThePeakIsTouchedAndBothChannelsAlike() {
    float[] quiet = Tech3341.tones(RATE, 1, -3);
    float[] withPeak = quiet.clone();
    int peak = RATE / 2 + 12;
    withPeak[peak] = 1;
    float[][] limited = limit(RATE, -1, withPeak, quiet);

    assertThat(limited[0]).startsWith(Arrays.copyOf(quiet, peak - RATE / 150));
    assertThat(limited[0]).endsWith(Arrays.copyOfRange(quiet, peak + RATE / 6, RATE));
    assertThat(limited[0][peak]).isCloseTo(0.886f, within(0.001f));
    assertThat(limited[1][peak] / quiet[peak]).isCloseTo(limited[0][peak], within(1e-6f));
  }

  @Test
  void aSteadyBassNoteIsTurnedDownAndNotDistorted() {
    float[] bass = new float[RATE];
    for (int n = 0; n < RATE; n++) {
      bass[n] = (float) (2 * Math.sin(2 * Math.PI * 35 * n / RATE));
    }
    float[] limited = limit(RATE, -6, bass, bass)[0];

    float gain = limited[RATE / 4] / bass[RATE / 4];
    assertThat(20 * Math.log10(2 * gain)).isBetween(-6.1, -6.0);
    for (int n = RATE / 4; n < RATE / 2; n++) {
      assertThat(limited[n]).isCloseTo(gain * bass[n], within(1e-5f));
    }
  }

  /** With the latency taken out. */
  private static float[][] limit(int rate, double ceiling, float[] left, float[] right) {
    Limiter limiter = new Limiter(rate, ceiling);
    int end = left.length + limiter.latency();
    float[][] channels = {Arrays.copyOf(left, end), Arrays.copyOf(right, end)};
    limiter.process(channels[0], channels[1], end);
    Arrays.setAll(channels, n -> Arrays.copyOfRange(channels[n], limiter.latency(), end));
    return channels;
  }
}

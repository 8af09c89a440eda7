package org.panlens.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.testing.Audio;

/** The expected values are those of ITU-R BS.1770 and of EBU Tech 3341's test signals. */
class LevelMeterTest {
  private static LevelMeter after(double rate, double hertz, double decibels, double degrees) {
    // It fades in, as a sudden start has a peak of its own.
    float[] sine =
        Audio.samples(
            (int) (3.2 * rate),
            n ->
                Math.min(1, 20 * n / rate)
                    * Math.pow(10, decibels / 20)
                    * Math.sin(2 * Math.PI * hertz * n / rate + Math.toRadians(degrees)));
    LevelMeter meter = new LevelMeter(rate);
    meter.push(sine, sine, sine.length);
    return meter;
  }

  @ParameterizedTest
  @ValueSource(doubles = {22_050, 44_100, 48_000, 192_000})
  void aKilohertzInBothChannelsIsAsLoudAsItsPeak(double rate) {
    assertThat(after(rate, 1000, -23, 0).loudness()).isCloseTo(-23, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"20, -14.0", "100, -1.8", "10000, 3.35"})
  void bassCountsLessAndTrebleMore(double hertz, double decibels) {
    assertThat(after(48_000, hertz, -23, 0).loudness()).isCloseTo(-23 + decibels, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({"12000, 45", "8000, 60", "6000, 67.5"})
  void aPeakBetweenTwoSamplesIsFoundAndClips(double hertz, double degrees) {
    LevelMeter meter = after(48_000, hertz, 0.5, degrees);

    assertThat(meter.highestPeak()).isCloseTo(0.5, within(0.1));
    assertThat(meter.clips()).isTrue();
  }

  @Test
  void aBadSamplePoisonsNothing() {
    LevelMeter meter = after(48_000, 1000, -23, 0);
    meter.push(new float[] {Float.NaN}, new float[] {Float.POSITIVE_INFINITY}, 1);
    meter.push(new float[4800], new float[4800], 4800);

    assertThat(meter.loudness()).isCloseTo(-23, within(0.3));
    assertThat(meter.clips()).isFalse();
  }
}

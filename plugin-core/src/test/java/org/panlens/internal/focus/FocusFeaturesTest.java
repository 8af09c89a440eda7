package org.panlens.internal.focus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

/** The fast code against the plain mathematics. */
class FocusFeaturesTest {
  private static final FrameFormat FORMAT = FrameFormat.of(RATE, Latency.STUDIO);

  @Test
  void theAngleIsTheArcTangent() {
    float[] x = samples(2001, n -> 3 * Math.sin((n - 1000) * Math.PI / 2000));
    float[] y = samples(2001, n -> 3 * Math.abs(Math.cos((n - 1000) * Math.PI / 2000)));
    float[] angles = new float[x.length];
    BandArrays.angle(x, y, angles);
    assertThat(angles).containsExactly(samples(2001, n -> (n - 1000) / 10.0), within(0.002f));
  }

  @Test
  void aCancellerTakesOneSourceOutOfAMixOfTwo() {
    Audio wanted = panned(noise(FORMAT.size(), 1), -20);
    Audio mix = wanted.plus(panned(noise(FORMAT.size(), 2), 55));
    FocusBands bands = new FocusBands(FORMAT);
    float[][] outputs = new float[BandFilter.OUTPUTS][bands.count()];
    float[][] cancellers = new float[FocusFeatures.CANCELLERS][bands.count()];
    Arrays.fill(outputs[BandFilter.GATE], 1e4f);
    Arrays.fill(outputs[BandFilter.ALONG], 1);
    Arrays.fill(outputs[BandFilter.CANCELLER], -1);
    Arrays.fill(cancellers[0], (float) (1 / Math.tan(75 * Math.PI / 400)));
    BandFilter filter = new BandFilter(bands);
    Spectrum part = new Spectrum(FORMAT.bins());
    filter.set(outputs, cancellers);
    filter.apply(spectrum(mix), -20, part);

    assertThat(part.leftRe).containsExactly(spectrum(wanted).leftRe, within(1e-7f));
    assertThat(part.rightIm).containsExactly(spectrum(wanted).rightIm, within(1e-7f));
  }

  @Test
  void aSubframeIsTheSpectrumOfTheFrameTimesABump() {
    Audio audio = diffuse(FORMAT.size(), 3);
    float[] bump =
        samples(FORMAT.size(), n -> 0.5 - 0.5 * Math.sin(2 * Math.PI * n / FORMAT.size()));
    Audio late =
        new Audio(
            samples(bump.length, n -> bump[n] * audio.left[n]),
            samples(bump.length, n -> bump[n] * audio.right[n]));
    FocusBands bands = new FocusBands(FORMAT);
    BandCovariance expected = new BandCovariance(bands.count());
    BandCovariance actual = new BandCovariance(bands.count());
    expected.measure(spectrum(late), bands);
    new SubframeCovariance(bands, 0.75, 1).measure(spectrum(audio), actual);

    assertThat(Arrays.copyOfRange(actual.agreement, 1, 300))
        .containsExactly(Arrays.copyOfRange(expected.agreement, 1, 300), within(1e-9f));
  }

  @Test
  void theNeighboursAreTheNearestSourcesRoundTheCircle() {
    Audio mix = Trio.at(RATE, 2).mix();
    MixStatistics statistics = new MixStatistics(FORMAT);
    for (int at = 0; at + FORMAT.size() < mix.length(); at += FORMAT.hop()) {
      statistics.listen(spectrum(mix.slice(at, at + FORMAT.size())));
    }
    AdjacentSources neighbours = new AdjacentSources();
    neighbours.find(statistics.sources, 70, 4);

    assertThat(neighbours.left).isCloseTo(70 - 10, within(0.5f));
    assertThat(neighbours.right).isCloseTo(400 - 50 - 70, within(0.5f));
  }

  @ParameterizedTest
  @EnumSource
  void theBandsCoverEveryBinAndHardlyGrowInNumberWithTheRate(Latency latency) {
    for (int rate : new int[] {8000, 22_050, 48_000, 384_000}) {
      FrameFormat format = FrameFormat.of(rate, latency);
      FocusBands bands = new FocusBands(format);
      assertThat(bands.start(0)).isZero();
      assertThat(bands.end(bands.count() - 1)).isEqualTo(format.bins());
      assertThat(bands.count()).isLessThan(850);
    }
  }

  /** A fade-out, then a minute of silence, takes every memory down through its whole range. */
  @Test
  void theFeaturesStayInRangeAndNothingBecomesDenormal() {
    FrameFormat format = FrameFormat.of(8000, Latency.STUDIO);
    Audio music = Trio.at(8000, 4).mix();
    Frame frame = new Frame(format);
    MixStatistics statistics = new MixStatistics(format);
    FocusFeatures features = new FocusFeatures(statistics);
    for (int number = 0; number < 4000; number++) {
      Audio audio = music.slice(number % 200 * 128, number % 200 * 128 + 512).gained(-number);
      frame.analyse(audio.left, audio.right, 0);
      statistics.listen(frame.mix());
      if (number % 7 == 0) {
        features.describe(frame.mix(), number % 201 - 100, 2 + number % 197);
        Arrays.stream(features.rows).forEach(row -> assertTame(row, 4));
        assertTame(features.scalars, 4);
        assertTame(statistics.powerByPosition.total, 1e6f);
        for (Neighbourhood neighbourhood : statistics.neighbourhoods) {
          assertTame(neighbourhood.covariance.power, 1e6f);
        }
      }
    }
  }

  private static void assertTame(float[] row, float limit) {
    for (float value : row) {
      float size = Math.abs(value);
      if (!(size == 0 || (size >= Float.MIN_NORMAL && size < limit))) {
        throw new AssertionError(value + " is denormal or out of range");
      }
    }
  }

  private static Spectrum spectrum(Audio audio) {
    Frame frame = new Frame(FORMAT);
    frame.analyse(audio.left, audio.right, 0);
    return frame.mix();
  }
}

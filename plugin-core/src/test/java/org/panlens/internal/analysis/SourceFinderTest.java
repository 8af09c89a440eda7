package org.panlens.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.testing.Audio;

class SourceFinderTest {
  private static final int LENGTH = 3 * Audio.RATE;

  /** A note with eight partials that swells and fades, as instruments do. */
  private static Audio instrument(double hertz, double position, int rate) {
    return Audio.panned(
        Audio.samples(
            3 * rate,
            n -> {
              double time = (double) n / rate;
              double sum = 0;
              for (int partial = 1; partial <= 8; partial++) {
                sum += Math.sin(2 * Math.PI * hertz * partial * time) / partial;
              }
              return 0.05 * sum * (1 + Math.sin(hertz / 40 * time));
            }),
        position);
  }

  private static Audio instrument(double hertz, double position) {
    return instrument(hertz, position, Audio.RATE);
  }

  private static MixAnalysis whole(Audio audio, double rate) {
    MixAnalysis analysis = MixAnalysis.whole(rate);
    analysis.push(audio.left, audio.right, audio.length());
    return analysis;
  }

  private static double[] positions(MixAnalysis analysis) {
    return analysis.finder().sources().stream()
        .mapToDouble(PannedSource::position)
        .sorted()
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-100, -99, -60, 0, 0.3, 35.7, 100})
  void aLoneSourceIsFoundWhereThePanLawPutIt(double position) {
    Audio audio = Audio.panned(Audio.noise(Audio.RATE, 1), position);
    assertThat(positions(whole(audio, Audio.RATE)))
        .containsExactly(new double[] {position}, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {8_000, 44_100, 192_000})
  void aVoiceALittleOffCentreIsFoundWithin2UnitsInAMix(int rate) {
    Audio mix =
        instrument(233, 7, rate)
            .plus(instrument(283, -55, rate))
            .plus(instrument(397, 80, rate).gained(-15))
            .plus(Audio.diffuse(3 * rate, 2).gained(-30));
    assertThat(positions(whole(mix, rate))).containsExactly(new double[] {-55, 7, 80}, within(2.0));
  }

  @Test
  void theStrongestComesFirstWithAStrengthOfOne() {
    Audio brief = instrument(311, -40).slice(0, LENGTH / 6);
    Audio padded = new Audio(Arrays.copyOf(brief.left, LENGTH), Arrays.copyOf(brief.right, LENGTH));
    List<PannedSource> sources =
        whole(padded.plus(instrument(233, 50)), Audio.RATE).finder().sources();
    assertThat(sources).hasSize(2);
    assertThat(sources.get(0).position()).isCloseTo(50, within(1.0));
    assertThat(sources.get(0).strength()).isEqualTo(1);
    assertThat(sources.get(1).strength()).isBetween(0.001, 0.5);
  }

  @Test
  void silenceHasNoSources() {
    assertThat(positions(whole(Audio.silence(LENGTH), Audio.RATE))).isEmpty();
  }

  @Test
  void diffuseNoiseHasNoSourcesHoweverBrieflyItHasSounded() {
    for (int seconds = 1; seconds <= 3; seconds++) {
      Audio noise = Audio.diffuse(seconds * Audio.RATE, seconds);
      assertThat(positions(whole(noise, Audio.RATE))).isEmpty();
    }
  }

  @Test
  void aLiveAnalysisKeepsItsSourcesThroughAPauseAndDropsThemForNewMusic() {
    MixAnalysis live = MixAnalysis.live(Audio.RATE);
    Audio first = instrument(233, -30);
    live.push(first.left, first.right, LENGTH);
    live.push(new float[10 * LENGTH], new float[10 * LENGTH], 10 * LENGTH);
    assertThat(positions(live)).containsExactly(new double[] {-30}, within(0.5));

    Audio second = instrument(311, 45);
    for (int repeat = 0; repeat < 30; repeat++) {
      live.push(second.left, second.right, LENGTH);
    }
    assertThat(positions(live)).containsExactly(new double[] {45}, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.MAX_VALUE})
  void aBadSamplePoisonsNothing(float bad) {
    Audio audio = instrument(233, -30);
    audio.left[5000] = bad;
    MixAnalysis analysis = whole(audio, Audio.RATE);
    assertThat(positions(analysis)).containsExactly(new double[] {-30}, within(0.5));
    assertThat(analysis.meter().correlation()).isCloseTo(1, within(0.01));
    assertThat(analysis.spectrum().panned().cells())
        .doesNotContain(Float.NaN, Float.POSITIVE_INFINITY);
  }
}

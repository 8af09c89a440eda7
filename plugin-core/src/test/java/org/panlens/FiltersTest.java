package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;
import static org.panlens.testing.Audio.sine;
import static org.panlens.testing.Audio.tone;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.testing.Audio;

/** The phase, level and variance filters. The zone spans everything, so they alone choose. */
class FiltersTest {
  private static final String ALL_SOLOED = "zone1.width=400 zone1.slope=hard zone1.solo=on ";

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "focus"})
  void thePhaseFilterSelectsOrSparesAVoiceInOppositePolarity(String method) {
    Audio inPhase = tone(500, 0);
    Audio voice = tone(2000, 0);
    Audio opposite = new Audio(voice.left, voice.times(-1).right);
    Audio mix = inPhase.plus(opposite);

    assertKeeps(mix, "zone1.phase.low=150 method=" + method, opposite);
    assertKeeps(mix, "zone1.phase.low=150 zone1.phase.invert=on method=" + method, inPhase);
    assertKeeps(mix, "zone1.phase.high=30 method=" + method, inPhase);
  }

  @Test
  void aHardPannedSourceCountsAsInPhase() {
    Audio source = tone(500, -100);
    assertKeeps(source.plus(diffuse(RATE, 1).gained(-70)), "zone1.phase.high=10", source);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "adress"})
  void thePhaseFilterLetsLessReverbThroughAndAllOfTheSource(String method) {
    String solo = "zone1.solo=on method=" + method;
    Audio reverb = diffuse(RATE, 2);
    Audio source = panned(noise(RATE, 3), 0);
    String filtered = solo + " zone1.phase.high=4";

    assertThat(reverb.through(filtered).levelAgainst(reverb.through(solo))).isLessThan(-6);
    assertThat(source.through(filtered).errorAgainst(source)).isLessThan(-80);
  }

  @Test
  void theLevelFilterPartsLoudFromQuiet() {
    Audio loud = tone(500, -40);
    Audio quiet = tone(3000, 40).gained(-60);
    Audio mix = loud.plus(quiet);

    assertThat(heard(mix, "zone1.level.low=-45", loud, 500)).isCloseTo(0, within(0.1));
    assertThat(heard(mix, "zone1.level.low=-45", quiet, 3000)).isLessThan(-40);
    assertThat(heard(mix, "zone1.level.high=-45", quiet, 3000)).isCloseTo(0, within(0.1));
    assertThat(heard(mix, "zone1.level.high=-45", loud, 500)).isLessThan(-40);
  }

  @Test
  void theVarianceFilterPartsAWaveringSoundFromASteadyOne() {
    int length = 6 * RATE;
    float[] carrier = sine(length, 3000, RATE);
    Audio steady = panned(sine(length, 500, RATE), 0);
    Audio wavering =
        panned(samples(length, n -> carrier[n] * (1 + Math.sin(2 * Math.PI * 4 * n / RATE))), 0);
    Audio mix = steady.plus(wavering);

    assertThat(heard(mix, "zone1.variance.low=-25", wavering, 3000)).isCloseTo(0, within(0.5));
    assertThat(heard(mix, "zone1.variance.low=-25", steady, 500)).isLessThan(-40);
    assertThat(heard(mix, "zone1.variance.low=-25 zone1.variance.invert=on", steady, 500))
        .isCloseTo(0, within(0.1));
  }

  @Test
  void invertingTheWholeRangeLeavesNothing() {
    Audio input = diffuse(10_000, 4);
    assertThat(input.through(ALL_SOLOED + "zone1.level.invert=on").levelAgainst(input))
        .isLessThan(-110);
  }

  private static void assertKeeps(Audio mix, String filter, Audio wanted) {
    assertThat(mix.through(ALL_SOLOED + filter).steady().errorAgainst(wanted.steady()))
        .isLessThan(-50);
  }

  /** How loud a source's frequency is in the output, against the source. */
  private static double heard(Audio mix, String filter, Audio source, double hertz) {
    Audio output = mix.through(ALL_SOLOED + filter);
    return output
        .steady()
        .component(hertz, RATE)
        .levelAgainst(source.steady().component(hertz, RATE));
  }
}

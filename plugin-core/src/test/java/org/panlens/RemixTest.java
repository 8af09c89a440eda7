package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.tone;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

/** Gain, move, solo, mute and sharing under the two masking methods. */
class RemixTest {
  private static final float[] SOURCE = noise(10_000, 1);

  static Stream<String> methods() {
    return Stream.of("method=sigmoid ", "method=adress ");
  }

  @Property(tries = 80, seed = "2")
  void aLoneSourceAtTheCentreOfAZoneChangesByTheGainAsked(
      @ForAll boolean adress,
      @ForAll Latency latency,
      @ForAll @IntRange(min = -100, max = 100) int position,
      @ForAll @IntRange(min = 2, max = 400) int width,
      @ForAll @IntRange(min = 5, max = 200) int slope,
      @ForAll @IntRange(min = -40, max = 20) int gain) {
    Audio input = panned(SOURCE, position);
    Audio output =
        input.through(
            "method=%s latency=%s zone1.position=%s zone1.width=%s zone1.slope=%s zone1.gain=%s"
                .formatted(adress ? "adress" : "sigmoid", latency, position, width, slope, gain));
    assertThat(output.levelAgainst(input)).isCloseTo(gain, within(0.01));
  }

  @Property(tries = 80, seed = "3")
  void aMovedSourceArrivesWholeAndStopsAtTheEdge(
      @ForAll boolean adress,
      @ForAll Latency latency,
      @ForAll @IntRange(min = -100, max = 100) int position,
      @ForAll @IntRange(min = -200, max = 200) int move) {
    Audio output =
        panned(SOURCE, position)
            .through(
                "method=%s latency=%s zone1.position=%s zone1.move=%s zone1.gain=-3"
                    .formatted(adress ? "adress" : "sigmoid", latency, position, move));
    Audio wanted = panned(SOURCE, Math.max(-100, Math.min(100, position + move))).gained(-3);
    assertThat(output.errorAgainst(wanted)).isLessThan(-80);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aSourceCrossesToASilentChannel(String method) {
    Audio input = new Audio(SOURCE, new float[SOURCE.length]);
    Audio output = input.through(method + "zone1.position=L100 zone1.move=200");
    assertThat(output.errorAgainst(panned(SOURCE, 100))).isLessThan(-80);
  }

  @Test
  void aSourceAheadOfTheZonesCentreStopsAtTheEdgeInPhase() {
    Audio output = panned(SOURCE, 30).through("zone1.width=100 zone1.slope=hard zone1.move=100");
    assertThat(output.errorAgainst(panned(SOURCE, 100))).isLessThan(-80);
  }

  @Test
  void gainFollowsTheMaskInDecibels() {
    // At the edge the published mask is 1/2, and at the centre 1 / (1 + exp(-30 * 0.05)).
    double mask = 0.5 * (1 + Math.exp(-1.5));
    Audio input = panned(SOURCE, 10);

    assertThat(input.through("zone1.gain=12 rest.gain=-6").levelAgainst(input))
        .isCloseTo(12 * mask - 6 * (1 - mask), within(0.001));
    assertThat(
            input
                .through("zone1.solo=on zone1.gain=12 rest.gain=-6")
                .errorAgainst(input.times(mask).gained(12)))
        .isLessThan(-80);
    assertThat(input.through("zone1.mute=on zone1.gain=12").errorAgainst(input.times(1 - mask)))
        .isLessThan(-80);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "adress"})
  void overlappingPartsAndTheRestAddUpToTheMix(String method) {
    Audio mix = diffuse(10_000, 2).plus(panned(SOURCE, 5));
    String zones =
        "method="
            + method
            + " zone2.on=on zone3.on=on zone4.on=on zone2.position=R10 zone3.width=200 zone4.low=2k ";
    Audio sum = mix.through(zones + "zone1.mute=on zone2.mute=on zone3.mute=on zone4.mute=on");
    for (int zone = 1; zone <= 4; zone++) {
      sum = sum.plus(mix.through(zones + "zone" + zone + ".solo=on"));
    }
    assertThat(sum.errorAgainst(mix)).isLessThan(-100);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void twoZonesInOnePlaceGetHalfEach(String method) {
    Audio input = panned(SOURCE, 0);
    assertThat(input.through(method + "zone2.on=on zone2.solo=on").errorAgainst(input.times(0.5)))
        .isLessThan(-80);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aNeighboursSkirtTakesNothingFromASourceAtAZonesCentre(String method) {
    Audio input = panned(SOURCE, 20);
    Audio output =
        input.through(method + "zone1.gain=-20 zone2.on=on zone2.position=R20 zone2.gain=20");
    assertThat(output.levelAgainst(input)).isCloseTo(20, within(0.01));
  }

  static Stream<String> limitedZones() {
    return methods()
        .flatMap(
            method ->
                Stream.of("low=5k zone2.high=10k", "low=4k", "high=14k", "phase.high=90")
                    .map(limit -> method + "zone2.on=on zone2." + limit + " "));
  }

  @ParameterizedTest
  @MethodSource("limitedZones")
  void aLimitedZoneInsideAnotherGetsHalfOfWhatItPasses(String zones) {
    Audio input = tone(7000, 0);
    assertThat(level(input, zones + "zone2.gain=-6")).isCloseTo(-3, within(0.3));
    assertThat(level(input, zones + "zone2.mute=on")).isCloseTo(-6, within(0.6));
    assertThat(level(input, zones + "zone2.solo=on")).isCloseTo(-6, within(0.6));
  }

  @ParameterizedTest
  @MethodSource("limitedZones")
  void aLimitedZoneInsideAWideOneAlsoTakesWhatLiesBesideItsCentre(String zones) {
    String nested = zones + "zone1.width=400 zone2.position=L30 zone2.width=40 zone2.solo=on";
    assertThat(level(tone(7000, -25), nested)).isCloseTo(-6, within(1.0));
    assertThat(level(tone(7000, 50), nested)).isLessThan(-60);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aZoneTakesNoMoreThanItsLimitsPassAndLeavesItsNeighbourTheRemainder(String method) {
    String zones = method + "zone1.position=L10 zone2.on=on zone2.low=2k ";
    Audio below = tone(1000, 0);
    assertThat(level(below, zones + "zone2.solo=on")).isLessThan(-48);
    assertThat(level(below, zones + "zone1.solo=on"))
        .isCloseTo(level(below, method + "zone1.position=L10 zone1.solo=on"), within(0.05));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void zonesThatMeetAtOneFrequencyLeaveNoGap(String method) {
    String zones = "zone1.high=1k zone1.solo=on zone2.on=on zone2.low=1k zone2.solo=on";
    Audio input = panned(SOURCE, 0);
    assertThat(input.through(method + zones).errorAgainst(input)).isLessThan(-80);
  }

  @ParameterizedTest
  @MethodSource("limitedZones")
  void limitsLeaveASourceAtAZonesCentreWholeUnderASkirt(String zones) {
    String apart = zones + "zone2.position=R20 ";
    assertThat(level(tone(7000, 0), apart + "zone1.solo=on")).isCloseTo(0, within(0.01));
    assertThat(level(tone(7000, 20), apart + "zone1.solo=on")).isLessThan(-18);
  }

  private static double level(Audio input, String settings) {
    return input.through(settings).steady().levelAgainst(input.steady());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void soloAndMuteWorkAsOnAMixer(String method) {
    Audio left = tone(500, -80);
    Audio centre = tone(1500, 0);
    Audio right = tone(4000, 80);
    Audio mix = left.plus(centre).plus(right);
    String zones = method + "zone1.position=L80 zone2.on=on zone2.position=R80 ";

    assertHeard(mix.through(zones + "zone1.solo=on"), left);
    assertHeard(mix.through(zones + "zone1.solo=on zone2.solo=on"), left.plus(right));
    assertHeard(mix.through(zones + "zone1.solo=on zone2.solo=on zone2.mute=on"), left);
    assertHeard(mix.through(zones + "zone2.mute=on"), left.plus(centre));
    assertHeard(mix.through(zones + "zone3.solo=on"), mix);

    Processor auditioning = new Processor(RATE, settings(zones + "zone1.solo=on zone2.mute=on"));
    auditioning.audition(1);
    assertHeard(mix.through(auditioning), right);
  }

  private static void assertHeard(Audio output, Audio wanted) {
    assertThat(output.steady().errorAgainst(wanted.steady())).isLessThan(-70);
  }

  @ParameterizedTest
  @ValueSource(doubles = {500, 1000, 2000, 4000, 8000})
  void theLimitsAre6DecibelsDownAndFallBy48AnOctave(double hertz) {
    Audio input = tone(hertz, 0);
    Audio output = input.through("zone1.solo=on zone1.low=1k zone1.high=4k");
    double wanted = 1 / (1 + Math.pow(1000 / hertz, 8)) / (1 + Math.pow(hertz / 4000, 8));
    assertThat(output.steady().levelAgainst(input.steady()))
        .isCloseTo(20 * Math.log10(wanted), within(0.1));
  }
}

package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.tone;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Parameters;
import org.panlens.testing.Audio;

class SpreadAndTameTest {
  private static final int BURST = RATE / 5;

  /** Noise that is 12 dB louder for the fifth of a second from the middle of each second. */
  private static final Audio BURSTS = withBursts(panned(noise(3 * RATE, 1), 0));

  private static Audio withBursts(Audio steady) {
    float[] gain =
        samples(steady.length(), n -> Math.floorMod(n - RATE / 2, RATE) < BURST ? 3.98 : 1);
    return new Audio(
        samples(gain.length, n -> gain[n] * steady.left[n]),
        samples(gain.length, n -> gain[n] * steady.right[n]));
  }

  private static double change(Audio output, Audio input, int from, int length) {
    return output.slice(from, from + length).levelAgainst(input.slice(from, from + length));
  }

  @ParameterizedTest
  @CsvSource({"sigmoid, 50", "sigmoid, 0", "focus, 50", "sigmoid, 200"})
  void atTheCentreSpreadScalesTheSideAndLeavesTheMonoSum(String method, int percent) {
    float[] mid = noise(RATE / 2, 1);
    float[] side = noise(RATE / 2, 2);
    Audio input = new Audio(mid, mid).plus(new Audio(side, samples(side.length, n -> -side[n])));
    Audio wanted =
        new Audio(mid, mid)
            .plus(new Audio(side, samples(side.length, n -> -side[n])).times(percent / 100.0));

    assertThat(
            input
                .through("zone1.width=400 zone1.spread=" + percent + " method=" + method)
                .errorAgainst(wanted))
        .isLessThan(-60);
  }

  @Test
  void noSpreadGathersAZoneAtItsPositionAndMoveTakesItOnFromThere() {
    Audio input = tone(1000, -70).plus(tone(2100, -30)).plus(tone(3600, 80));
    Audio output =
        input.through(
            "zone1.position=L50 zone1.width=100 zone1.slope=hard zone1.spread=0 zone1.move=70");
    Audio gathered = tone(1000, 20).plus(tone(2100, 20)).times(Math.cos(20 * Math.PI / 400));

    assertThat(output.steady().errorAgainst(gathered.plus(tone(3600, 80)).steady()))
        .isLessThan(-50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"latency=studio", "latency=live", "latency=fine", "method=focus"})
  void tameTurnsBurstsDownAndLeavesTheSteadySound(String words) {
    Audio output = BURSTS.through("zone1.tame=6 " + words);

    for (int second = 0; second < 3; second++) {
      assertThat(change(output, BURSTS, second * RATE + RATE / 2, BURST)).isBetween(-6.01, -4.0);
      assertThat(change(output, BURSTS, second * RATE, 2 * BURST)).isBetween(-0.3, 0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-60, 20})
  void tameDoesTheSameAtAnyLevel(double decibels) {
    Audio wanted = BURSTS.through("zone1.tame=12").gained(decibels);

    assertThat(BURSTS.gained(decibels).through("zone1.tame=12").errorAgainst(wanted))
        .isLessThan(-70);
  }

  @Test
  void aBurstInOneChannelTurnsBothDown() {
    Audio input = new Audio(BURSTS.left, noise(BURSTS.length(), 2));
    Audio output = input.through("zone1.width=400 zone1.tame=3");
    Audio right = new Audio(input.right, input.right);

    assertThat(change(new Audio(output.right, output.right), right, RATE / 2, BURST))
        .isCloseTo(-3, within(0.3));
  }

  @Test
  void withLimitsItHearsAndTurnsDownOnlyItsBand() {
    Audio low = withBursts(tone(200, 0)).slice(RATE / 4, RATE);
    Audio high = withBursts(tone(8000, 0)).gained(-30).slice(0, low.length());
    Audio output = low.plus(high).through("zone1.low=4k zone1.tame=6");

    assertThat(change(output.minus(low), high, RATE / 2, BURST)).isBetween(-6.1, -4.0);
    assertThat(change(output.minus(high), low, RATE / 4, BURST)).isCloseTo(0, within(0.01));
  }

  @Test
  void aSoundThatEntersAfterAPauseIsNotLouderThanUsual() {
    Audio faint = panned(noise(RATE, 2), 0).gained(-40).slice(0, 2 * RATE);
    Audio input =
        faint.plus(panned(samples(2 * RATE, n -> n < RATE ? 0 : BURSTS.left[n % BURST]), 0));

    assertThat(change(input.through("zone1.tame=18"), input, RATE + BURST, RATE / 2))
        .isGreaterThan(-1);
  }

  @Test
  void theReductionIsToldWhileItLasts() {
    Processor processor = new Processor(RATE, settings("zone1.tame=5"));
    Audio start = BURSTS.slice(0, RATE / 2 + BURST);
    processor.process(start.left, start.right, start.left, start.right, 0, start.length());
    assertThat(processor.reduction(0)).isEqualTo(5);
    assertThat(processor.reduction(1)).isZero();

    processor.set(Parameters.zone(0).tame(), 0);
    BURSTS.slice(0, BURST).through(processor);
    assertThat(processor.reduction(0)).isZero();
  }
}

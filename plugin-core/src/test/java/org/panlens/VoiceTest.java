package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.silence;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.testing.Audio;
import org.panlens.testing.Singer;

/** The voice stem, on a made-up singer over a band in the same place. */
class VoiceTest {
  private static final String SOLO = "zone1.width=400 zone1.voice=only zone1.solo=on";
  private static final Audio VOICE = panned(Singer.sing(1.5, RATE, 220, 1), 0);
  private static final Audio BAND = panned(Singer.accompaniment(1.5, RATE), 0);
  private static final Audio MIX = VOICE.plus(BAND);

  @ParameterizedTest
  @CsvSource({
    "48000, STUDIO, -6.5",
    "48000, LIVE, -5.5",
    "48000, FINE, -6.5",
    "8000, STUDIO, -6.5",
    "32000, STUDIO, -6.5",
    "44100, LIVE, -5.5",
    "192000, STUDIO, -6.5"
  })
  void aFullZoneTakesTheVoiceOfAMonoMixAndLeavesItMono(int rate, Latency latency, double error) {
    Audio voice = panned(Singer.sing(1.5, rate, 220, 1), 0);
    float[] mono = voice.plus(panned(Singer.accompaniment(1.5, rate), 0)).left;
    Audio found =
        new Audio(mono, mono).through(new Processor(rate, settings(SOLO + " latency=" + latency)));

    assertThat(found.errorAgainst(voice)).isLessThan(error);
    assertThat(found.left).isEqualTo(found.right);
  }

  @Test
  void aBandWithNoVoiceIsLeftAlone() {
    assertThat(BAND.through(SOLO).levelAgainst(BAND)).isLessThan(-25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-80, 40})
  void theLevelIsNoMatter(double decibels) {
    assertThat(MIX.gained(decibels).through(SOLO).errorAgainst(MIX.through(SOLO).gained(decibels)))
        .isLessThan(-45);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "adress", "focus"})
  void aNarrowZonePicksOneSingerOfTwo(String method) {
    Audio left = panned(Singer.sing(1.5, RATE, 262, 2), -50);
    Audio mix = left.plus(panned(Singer.sing(1.5, RATE, 147, 3), 50)).plus(BAND.gained(-6));
    String zone = " zone1.position=L50 zone1.width=60 method=" + method;

    assertThat(mix.through("zone1.voice=only zone1.solo=on" + zone).errorAgainst(left))
        .isLessThan(-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "adress", "focus"})
  void anOnlyZoneAndAWithoutZoneInOnePlaceTakeNothingFromEachOther(String method) {
    String both = "zone1.voice=only zone2.on=on zone2.voice=without method=" + method;
    Audio voice = MIX.through(both + " zone1.solo=on");
    Audio band = MIX.through(both + " zone2.solo=on");
    Audio rest = MIX.through(both + " zone1.mute=on zone2.mute=on");

    assertThat(voice.errorAgainst(MIX.through("zone1.voice=only zone1.solo=on method=" + method)))
        .isLessThan(-100);
    assertThat(band.errorAgainst(BAND)).isLessThan(-10);
    assertThat(voice.plus(band).plus(rest).errorAgainst(MIX)).isLessThan(-100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "focus"})
  void aZoneOfAnySoundSharesTheVoiceWithAnOnlyZoneAndKeepsTheBand(String method) {
    String both = "zone1.voice=only zone2.on=on method=" + method;
    Audio voice = MIX.through(SOLO);

    assertThat(MIX.through(both + " zone1.solo=on").errorAgainst(voice.times(0.5))).isLessThan(-30);
    assertThat(MIX.through(both + " zone2.solo=on").errorAgainst(MIX.minus(voice.times(0.5))))
        .isLessThan(-30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "adress", "focus"})
  void gainMoveAndLimitsActOnTheVoiceThatASoloPlays(String method) {
    String zone = "zone1.width=400 zone1.voice=only method=" + method;
    Audio voice = MIX.through(zone + " zone1.solo=on");
    Audio moved = panned(voice.times(Math.sqrt(2)).left, -60).gained(4);

    assertThat(MIX.through(zone + " zone1.gain=4 zone1.move=-60").minus(MIX.minus(voice)))
        .satisfies(found -> assertThat(found.errorAgainst(moved)).isLessThan(-40));
    assertThat(MIX.through(zone + " zone1.solo=on zone1.low=8000").levelAgainst(voice))
        .isLessThan(-40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "focus", "informed zone1.gain=6"})
  void aZoneThatChangesNothingPassesTheMixBitForBit(String method) {
    assertThat(MIX.through("zone1.voice=without method=" + method).left).isEqualTo(MIX.left);
  }

  @ParameterizedTest
  @EnumSource
  void aSilentPreRollIsNoMatter(Latency latency) {
    Audio start = MIX.slice(0, 20_000);
    Processor waiting = new Processor(RATE, settings(SOLO + " latency=" + latency));
    Audio preRoll = silence(5 * 2048);
    waiting.process(preRoll.left, preRoll.right, preRoll.left, preRoll.right, 0, preRoll.length());

    assertThat(start.through(waiting).left)
        .isEqualTo(start.through(SOLO + " latency=" + latency).left);
  }

  @ParameterizedTest
  @ValueSource(floats = {0.5f, 1e4f, Float.NaN})
  void aSecondAfterOtherSoundItIsAsGoodAsAfterAFreshStart(float spike) {
    Audio voice = panned(Singer.sing(2, RATE, 220, 4), 0);
    Audio mix = voice.plus(panned(Singer.accompaniment(2, RATE), 0));
    Processor jumped = new Processor(RATE, settings(SOLO));
    Audio before = Audio.diffuse(RATE, 5);
    before.left[RATE - 2000] = spike;
    jumped.process(before.left, before.right, before.left, before.right, 0, RATE);
    jumped.locate(0);

    Audio wanted = voice.slice(RATE, 2 * RATE);
    assertThat(mix.through(jumped).slice(RATE, 2 * RATE).errorAgainst(wanted))
        .isCloseTo(mix.through(SOLO).slice(RATE, 2 * RATE).errorAgainst(wanted), within(1.0));
  }

  @Test
  void theVoiceCanBeSwitchedOnWhileTheSongPlays() {
    Processor processor = new Processor(RATE, settings("zone1.width=400 zone1.solo=on"));
    Audio output =
        MIX.through(
            processor, 1000, at -> processor.set(Parameters.zone(0).voice(), at < 24_000 ? 0 : 1));

    assertThat(output.slice(0, 20_000).errorAgainst(MIX.slice(0, 20_000))).isLessThan(-80);
    assertThat(output.slice(30_000, 72_000).errorAgainst(VOICE.slice(30_000, 72_000)))
        .isLessThan(-7);
  }
}

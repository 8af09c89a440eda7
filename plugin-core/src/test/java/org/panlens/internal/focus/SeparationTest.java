package org.panlens.internal.focus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.internal.focus.Trio.ON_THE_MIDDLE;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.silence;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.Processor;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.testing.Audio;

/** What the trained networks do with mixtures. */
class SeparationTest {
  private static final Trio TRIO = Trio.at(RATE, 3);

  @ParameterizedTest
  @EnumSource
  void itPartsCollidingPartialsBetterThanAMaskOfAnyWidth(Latency latency) {
    double focus = TRIO.error("method=focus latency=" + latency);
    for (int width : new int[] {4, 20, 50}) {
      assertThat(focus).isLessThan(TRIO.error("latency=" + latency + " zone1.width=" + width) - 1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 96_000, 192_000})
  void itIsAsGoodAtOtherRates(int rate) {
    assertThat(Trio.at(rate, 3).error("method=focus")).isLessThan(TRIO.error("method=focus") + 1.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {-100, 30})
  void theMixsLevelDoesNotMatter(int level) {
    Audio output = TRIO.mix().gained(level).through("method=focus" + ON_THE_MIDDLE);
    assertThat(output.gained(-level).errorAgainst(TRIO.through("method=focus" + ON_THE_MIDDLE)))
        .isLessThan(-35);
  }

  @ParameterizedTest
  @EnumSource
  void itLets6DecibelsLessDiffuseNoiseThroughThanPositionAlone(Latency latency) {
    Audio noise = diffuse(RATE, 1);
    for (int width : new int[] {4, 20, 40}) {
      String solo = "zone1.solo=on latency=" + latency + " zone1.width=" + width;
      assertThat(noise.through(solo + " method=focus").levelAgainst(noise.through(solo)))
          .isLessThan(-6);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEmptyZoneChangesNextToNothing(Latency latency) {
    for (String place : new String[] {"L90", "L20", "R40"}) {
      Audio output =
          TRIO.through(
              "method=focus zone1.mute=on latency=" + latency + " zone1.position=" + place);
      assertThat(TRIO.error(output, TRIO.mix())).as(place).isLessThan(-25);
    }
  }

  @Test
  void theWidestZoneTakesEverything() {
    Audio mix = TRIO.mix().plus(diffuse(3 * RATE, 2));
    assertThat(
            mix.through("method=focus zone1.width=400 zone1.gain=-6").errorAgainst(mix.gained(-6)))
        .isLessThan(-100);
  }

  @Test
  void fourZonesSetFourLevelsAtOnce() {
    Audio output =
        TRIO.through(
            "method=focus zone1.position=L50 zone1.gain=-6 zone2.on=on zone2.position=R10"
                + " zone2.gain=6 zone3.on=on zone3.position=R70 zone3.mute=on"
                + " zone4.on=on zone4.position=L95 zone4.gain=6");
    Audio wanted = TRIO.left().gained(-6).plus(TRIO.middle().gained(6));
    assertThat(TRIO.error(output, wanted)).isLessThan(TRIO.error(TRIO.mix(), wanted) - 6);
  }

  @ParameterizedTest
  @EnumSource
  void silenceGivesExactZeros(Latency latency) {
    Processor processor =
        new Processor(
            RATE, settings("method=focus zone1.gain=20 zone1.move=30 latency=" + latency));
    assertThat(silence(RATE / 4).through(processor).energy()).isZero();
    Audio ending = TRIO.mix().slice(0, RATE / 4).slice(0, RATE).through(processor);
    assertThat(ending.slice(RATE / 2, RATE).energy()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void silenceBeforeTheSongChangesNoBitOfIt(Latency latency) {
    String setup = "method=focus zone1.gain=9 zone1.position=R10 latency=" + latency;
    Audio song = TRIO.mix().slice(0, RATE / 2);
    Processor waiting = new Processor(RATE, settings(setup));
    Audio silence = silence(25 * FrameFormat.of(RATE, latency).hop());
    waiting.process(silence.left, silence.right, silence.left, silence.right, 0, silence.length());

    assertThat(song.through(waiting).left).isEqualTo(song.through(setup).left);
  }

  /** A huge sample is a real click, which counts as a source at the left for a while. */
  @ParameterizedTest
  @CsvSource({"NaN, 0.5", "-Infinity, 0.5", "3.4e38, 2"})
  void aBadSamplePoisonsNoMemory(float bad, double tolerance) {
    for (Latency latency : Latency.values()) {
      String setup = "method=focus latency=" + latency + ON_THE_MIDDLE;
      int next = RATE + new Processor(RATE, latency).tail();
      Audio input = TRIO.mix();
      input.left[RATE] = bad;
      Audio output = input.through(setup);
      Audio wanted = TRIO.middle().slice(next, 3 * RATE);

      assertThat(output.energy()).isFinite();
      assertThat(output.slice(next, 3 * RATE).errorAgainst(wanted))
          .as("%s", latency)
          .isCloseTo(
              TRIO.through(setup).slice(next, 3 * RATE).errorAgainst(wanted), within(tolerance));
    }
  }

  @Test
  void aQuietSongAfterALoudOneIsSoonPartedAsWell() {
    Processor processor = new Processor(RATE, settings("method=focus" + ON_THE_MIDDLE));
    TRIO.left().plus(TRIO.right()).through(processor);
    TRIO.mix().gained(-40).through(processor);
    Audio output = TRIO.mix().gained(-40).through(processor).gained(40);
    assertThat(TRIO.error(output, TRIO.middle())).isLessThan(TRIO.error("method=focus") + 1.5);
  }

  /** The music ends at 3.8 kHz, and a click would not. */
  @ParameterizedTest
  @EnumSource
  void jumpsOfPositionAndWidthDoNotClick(Latency latency) {
    Processor processor =
        new Processor(RATE, settings("method=focus zone1.solo=on latency=" + latency));
    Audio output =
        TRIO.mix()
            .through(
                processor,
                2048,
                start -> {
                  processor.set(Parameters.zone(0).position(), start / 2048 * 67 % 200 - 100);
                  processor.set(Parameters.zone(0).width(), 2 + start / 2048 * 91 % 250);
                });
    String treble = "zone1.width=400 zone1.low=10000 zone1.solo=on";
    assertThat(output.levelAgainst(TRIO.mix())).isGreaterThan(-10);
    assertThat(output.through(treble).levelAgainst(output)).isLessThan(-60);
  }

  @ParameterizedTest
  @EnumSource
  void fourMovingZonesAllocateNothing(Latency latency) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Processor processor = new Processor(RATE, settings("method=focus latency=" + latency));
    Audio input = TRIO.mix();
    Audio output = silence(input.length());
    long least = Long.MAX_VALUE;
    // The JVM itself allocates on this thread as it links classes, so the first rounds warm it up.
    for (int round = 0; round < 8 && least > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      processor.reset();
      for (int block = 0; block < 16; block++) {
        processor.set(Parameters.zone(block % 4).on(), 1);
        processor.set(Parameters.zone(block % 4).gain(), 3);
        processor.set(Parameters.zone(block % 4).position(), 10 * block - 80);
        processor.set(Parameters.zone(block % 4).width(), 20 * block);
        processor.process(input.left, input.right, output.left, output.right, block * 1000, 1000);
      }
      least = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(least).isZero();
  }
}

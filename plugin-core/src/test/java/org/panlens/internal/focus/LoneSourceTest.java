package org.panlens.internal.focus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;
import static org.panlens.testing.Audio.sine;
import static org.panlens.testing.Audio.tone;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

/** With one source, the right answer is known, and Focus gives it. */
class LoneSourceTest {
  private static final int LENGTH = 12_000;

  enum Sound {
    NOISE,
    RUMBLE,
    WHISTLE,
    CLICKS,
    OFFSET,
    NYQUIST;

    float[] make() {
      return switch (this) {
        case NOISE -> noise(LENGTH, 1);
        case RUMBLE -> sine(LENGTH, 23, RATE);
        case WHISTLE -> sine(LENGTH, 19_000, RATE);
        case CLICKS -> samples(LENGTH, n -> n % 3001 == 0 ? 1 : 0);
        case OFFSET -> samples(LENGTH, n -> 0.5);
        case NYQUIST -> samples(LENGTH, n -> n % 2 - 0.5);
      };
    }
  }

  @Property(tries = 60, seed = "1")
  void atAZonesCentreItChangesByTheGainAskedWhateverItsLevelOrSpectrum(
      @ForAll Latency latency,
      @ForAll Sound sound,
      @ForAll @IntRange(min = -140, max = 24) int level,
      @ForAll @IntRange(min = -100, max = 100) int position,
      @ForAll @IntRange(min = 2, max = 400) int width,
      @ForAll @IntRange(min = -40, max = 20) int gain) {
    Audio input = panned(sound.make(), position).gained(level);
    String zone = " zone1.position=" + position + " zone1.width=" + width + " zone1.gain=" + gain;
    Audio output = input.through(focus(latency) + zone);
    assertThat(output.levelAgainst(input)).isCloseTo(gain, within(0.05));
    assertThat(output.errorAgainst(input.gained(gain))).isLessThan(-40);
  }

  @ParameterizedTest
  @CsvSource({"-80, -40", "-60, -20", "-40, -6", "-40, 12"})
  void aNoiseFloorUnderItChangesLittle(int floor, int gain) {
    Audio source = panned(noise(RATE / 2, 2), -30);
    Audio input = source.plus(diffuse(source.length(), 3).gained(floor));
    for (Latency latency : Latency.values()) {
      Audio output = input.through(focus(latency) + " zone1.position=L30 zone1.gain=" + gain);
      assertThat(output.levelAgainst(source)).as("%s", latency).isCloseTo(gain, within(0.3));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 1", "2, 1, 0.5", "2, 2, 0", "20, 7, 1", "20, 10, 0.5", "20, 13, 0"})
  void theZoneIsFlatOnTopAndHalfwayDownAtItsEdge(int width, int distance, double share) {
    Audio input = panned(noise(LENGTH, 4), distance);
    Audio output = input.through("method=focus zone1.solo=on zone1.width=" + width);
    assertThat(output.minus(input.times(share)).levelAgainst(input)).isLessThan(-50);
    assertThat(FocusShape.at(distance, width)).isCloseTo(share, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void aSteadySineStaysASineUnderGainAndMove(Latency latency) {
    for (int position : new int[] {0, 9, -11}) {
      for (String action : new String[] {"gain=-40", "gain=20", "move=70"}) {
        Audio output = tone(1234, position).through(focus(latency) + " zone1." + action).steady();
        assertThat(output.errorAgainst(output.component(1234, RATE))).isLessThan(-80);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHardPannedSourceArrivesWholeOnTheOtherSide(Latency latency) {
    float[] source = noise(LENGTH, 5);
    Audio input = new Audio(source, new float[LENGTH]);
    Audio output = input.through(focus(latency) + " zone1.position=L100 zone1.move=200");
    assertThat(output.errorAgainst(new Audio(new float[LENGTH], source))).isLessThan(-50);
  }

  @ParameterizedTest
  @CsvSource({"NaN, STUDIO", "Infinity, FINE", "3.4e38, STUDIO", "3.4e38, LIVE"})
  void afterABadSampleItIsRightAgainOneWindowLater(float bad, Latency latency) {
    Audio clean = panned(noise(2 * LENGTH, 7), 0);
    Audio input = clean.slice(0, clean.length());
    input.right[5000] = bad;
    Audio output = input.through(focus(latency) + " zone1.gain=-12");
    int next = 5000 + FrameFormat.of(RATE, latency).size();

    assertThat(output.energy()).isFinite();
    assertThat(output.minus(clean.gained(-12)).slice(next, clean.length()).levelAgainst(clean))
        .isLessThan(-90);
  }

  @Test
  void oppositePolarityBelongsOnlyToTheWidestZones() {
    float[] source = noise(LENGTH, 6);
    Audio input = new Audio(source, samples(LENGTH, n -> -source[n]));
    String solo = "method=focus zone1.solo=on";
    for (String place : new String[] {"L100", "C", "R100"}) {
      assertThat(input.through(solo + " zone1.position=" + place).levelAgainst(input))
          .isLessThan(-80);
    }
    assertThat(input.through(solo + " zone1.width=200").errorAgainst(input)).isLessThan(-80);
  }

  private static String focus(Latency latency) {
    return "method=focus latency=" + latency;
  }
}

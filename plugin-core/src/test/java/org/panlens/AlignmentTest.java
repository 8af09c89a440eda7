package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.samples;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.tone;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.testing.Audio;
import org.panlens.testing.Singer;

/** The controls for channels that are out of line. */
class AlignmentTest {
  private static final String JOB = " zone1.mute=on zone2.on=on zone2.position=L60 zone2.move=90";

  /** In decibels. The frames of the two runs lie apart by the delay, which tells most in live. */
  private static final double SAME = -28;

  /** Three chords of swelling sines at three positions, which can be read at any delay. */
  private static Audio band(double milliseconds, int rightSign) {
    return new Audio(
        channel(Math.max(0, -milliseconds), 0, 1),
        channel(Math.max(0, milliseconds), 1, rightSign));
  }

  private static float[] channel(double lateMilliseconds, int channel, int sign) {
    return samples(
        RATE * 2 / 3,
        n -> {
          double time = (double) n / RATE - lateMilliseconds / 1000;
          double sum = 0;
          for (int note = 0; note < 9; note++) {
            double angle = (40 + 60 * (note % 3)) * Math.PI / 400;
            double sine = Math.sin(2 * Math.PI * 310 * Math.pow(1.65, note) * time);
            sum +=
                (channel == 0 ? Math.cos(angle) : Math.sin(angle))
                    * sine
                    * (1 + Math.sin((9 + note) * time));
          }
          return 0.03 * sign * sum;
        });
  }

  @ParameterizedTest
  @EnumSource
  void theUntouchedMixPassesBitForBit(Method method) {
    Audio input = diffuse(9000, 1);
    Audio output = input.through("align.delay=0.3 align.polarity=leftinverted method=" + method);

    assertThat(output.left).isEqualTo(input.left);
    assertThat(output.right).isEqualTo(input.right);
  }

  @ParameterizedTest
  @CsvSource({
    "sigmoid, studio, 0.0907, 1",
    "adress, fine, -0.01, -1",
    "focus, studio, 1, -1",
    "focus, live, -0.97, 1",
    "adress, live, 0.5, -1"
  })
  void aKeptCorrectionGivesWhatTheCleanMixGives(
      String method, String latency, double delay, int sign) {
    String job = "method=" + method + " latency=" + latency + JOB;
    String aligned =
        " align.keep=on align.delay=" + delay + (sign < 0 ? " align.polarity=rightinverted" : "");
    Audio wanted = band(0, 1).through(job).steady();

    assertThat(band(delay, sign).through(job + aligned).steady().errorAgainst(wanted))
        .isLessThan(SAME);
    assertThat(band(delay, sign).through(job).steady().errorAgainst(wanted)).isGreaterThan(-15);
  }

  @ParameterizedTest
  @CsvSource({"studio, 0.0907", "live, -0.97", "fine, 0.01"})
  void otherwiseTheOutputIsAsFarOutOfLineAsTheInput(String latency, double delay) {
    String job = "method=adress latency=" + latency + JOB;
    String aligned = " align.polarity=rightinverted align.delay=" + delay;
    Audio straightened = band(delay, -1).through(job + aligned).through(aligned + " align.keep=on");

    assertThat(straightened.steady().errorAgainst(band(0, 1).through(job).steady()))
        .isLessThan(SAME);
  }

  @ParameterizedTest
  @EnumSource
  void theLongestDelayLeavesNoHoleInTheOverlap(Latency latency) {
    Audio input = diffuse(20_000, 2);
    Audio output = input.through("zone1.on=off rest.gain=20 align.delay=1 latency=" + latency);

    assertThat(output.errorAgainst(input.times(10))).isLessThan(-110);
  }

  @Test
  void wholeSamplesAndPolarityAreCorrectedBitForBit() {
    float[] source = noise(9000, 3);
    Audio input = new Audio(source, samples(source.length, n -> n < 4 ? 0 : -source[n - 4]));
    Settings settings = settings("align.delay=0.0907 align.polarity=rightinverted align.keep=on");
    Audio output = input.through(new Processor(44_100, settings)).slice(0, 8990);

    assertThat(output.right).isEqualTo(output.left).isEqualTo(Arrays.copyOf(source, 8990));
  }

  @ParameterizedTest
  @EnumSource
  void aFractionIsCorrectedTo100DecibelsUpTo17Kilohertz(Latency latency) {
    Audio output = band(0.7396, 1).through("align.keep=on align.delay=0.7396 latency=" + latency);

    assertThat(output.steady().errorAgainst(band(0, 1).steady())).isLessThan(-100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "adress", "focus"})
  void theManualsRecipeTakesAnInvertedVoiceAndSparesTheBandAtItsPosition(String method) {
    Audio sung = Audio.panned(Singer.sing(1, RATE, 220, 1), 0);
    Audio voice = new Audio(sung.left, samples(RATE, n -> -sung.right[n]));
    Audio band = tone(82, 0).plus(tone(5300, 0)).plus(tone(6100, -60));
    Audio output =
        voice
            .plus(band)
            .through(
                "align.polarity=rightinverted zone1.phase.high=30 zone1.mute=on method=" + method);

    assertThat(output.minus(band).steady().levelAgainst(voice.steady())).isLessThan(-15);
  }

  @Test
  void switchingTheCorrectionOnDoesNotClick() {
    Processor processor = new Processor(RATE, settings("align.polarity=leftinverted"));
    Audio output =
        tone(101, 0)
            .through(processor, 500, at -> processor.set(Parameters.ALIGN_KEEP, at > 9000 ? 1 : 0));

    assertThat(output.left[30_000]).isEqualTo(-output.right[30_000]);
    assertThat(
            IntStream.range(1, RATE)
                .mapToDouble(n -> Math.abs(output.left[n] - output.left[n - 1]))
                .max()
                .orElseThrow())
        .isLessThan(0.003);
  }
}

package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.silence;
import static org.panlens.testing.Audio.sine;
import static org.panlens.testing.Audio.tone;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Latency;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.testing.Audio;

/** Signals that are known to trouble spectral effects. */
class AwkwardSignalsTest {
  private static final String ACTIVE =
      " zone1.gain=9 zone1.move=-35 zone1.low=100 zone2.on=on zone2.position=R30 zone2.mute=on"
          + " zone2.phase.high=90 zone2.level.low=-70 zone2.variance.low=-70";

  static Stream<String> methodsAndFrames() {
    return Stream.of("sigmoid", "adress")
        .flatMap(
            method ->
                Arrays.stream(Latency.values()).map(l -> "method=" + method + " latency=" + l));
  }

  @ParameterizedTest
  @MethodSource("methodsAndFrames")
  void theSameSignalInBothChannelsIsASourceAtTheCentre(String setup) {
    float[] source = noise(12_000, 1);
    Audio input = new Audio(source, source.clone());
    assertThat(input.through(setup + " zone1.gain=-12").errorAgainst(input.gained(-12)))
        .isLessThan(-80);
  }

  @ParameterizedTest
  @MethodSource("methodsAndFrames")
  void aFadeIntoDenormalsEndsInExactZerosAndNeverInADenormal(String setup) {
    Audio noise = diffuse(RATE, 2);
    DoubleUnaryOperator fade = n -> Math.pow(10, -60 * n / RATE);
    Audio input =
        new Audio(
            samples(RATE, n -> noise.left[n] * fade.applyAsDouble(n)),
            samples(RATE, n -> noise.right[n] * fade.applyAsDouble(n)));
    Audio output = input.through(setup + ACTIVE + " output.gain=-40");

    assertThat(IntStream.range(0, RATE).mapToObj(n -> Math.abs(output.left[n])))
        .allMatch(size -> size == 0 || (size >= Float.MIN_NORMAL && size < 1));
    assertThat(output.slice(RATE * 6 / 10, RATE).energy()).isZero();
    assertThat(silence(12_000).through(setup + ACTIVE).energy()).isZero();
  }

  @ParameterizedTest
  @MethodSource("methodsAndFrames")
  void aBadSampleLeavesTheOutputFiniteAndRightOneWindowLater(String setup) {
    String settings = setup + " zone1.gain=9 zone1.move=-35 zone1.phase.high=90";
    Audio clean = diffuse(30_000, 3);
    Audio wanted = clean.through(settings);
    for (float bad : new float[] {Float.NaN, Float.NEGATIVE_INFINITY, Float.MAX_VALUE}) {
      Audio input = clean.times(1);
      input.right[10_000] = bad;
      Audio output = input.through(settings);

      assertThat(output.energy()).isFinite();
      assertThat(output.slice(18_192, 30_000).left).isEqualTo(wanted.slice(18_192, 30_000).left);
    }
  }

  @Property(tries = 40, seed = "4")
  void noSettingsAndNoLevelMakeTheOutputBlowUp(@ForAll long seed) {
    Random random = new Random(seed);
    Settings settings = Settings.DEFAULTS;
    for (Parameter parameter : Parameters.ALL) {
      double fraction = random.nextBoolean() ? random.nextInt(2) : random.nextDouble();
      settings =
          random.nextBoolean()
              ? settings
              : settings.with(parameter, parameter.denormalise(fraction));
    }
    Audio input =
        diffuse(4000, seed)
            .times(random.nextInt(2))
            .plus(panned(sine(4000, 440, 8000), 100 * random.nextInt(-1, 2)));
    input = input.gained(random.nextInt(-250, 90));
    // Zone and output gain give 40 dB; an estimate may be a little louder than the mix.
    assertThat(input.through(new Processor(8000, settings)).levelAgainst(input))
        .isLessThan(46)
        .isNotNaN();
  }

  @ParameterizedTest
  @MethodSource("methodsAndFrames")
  void aSteadySineStaysPureUnderAnyGainOrMove(String setup) {
    for (String action :
        List.of(
            "zone1.gain=20", "zone1.gain=-40", "zone1.move=-150", "zone1.move=33 zone1.gain=7")) {
      for (int position : new int[] {40, 52}) {
        Audio output = tone(998, position).through(setup + " zone1.position=40 " + action).steady();
        assertThat(output.errorAgainst(output.component(998, RATE))).as(action).isLessThan(-80);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methodsAndFrames")
  void anOffsetAndTheNyquistFrequencyAreSourcesLikeAnyOther(String setup) {
    for (int sign : new int[] {1, -1}) {
      float[] source = samples(RATE, n -> n % 2 == 0 ? 0.3 : 0.3 * sign);
      Audio output =
          panned(source, -30).through(setup + " zone1.position=-30 zone1.gain=-6 zone1.move=50");
      assertThat(output.errorAgainst(panned(source, 20).gained(-6))).isLessThan(-80);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {96_000, 192_000})
  void closeNotesArePartedAsWellAtHighRatesAsAt48Kilohertz(int rate) {
    assertThat(errorInPartingCloseNotes(rate))
        .isLessThan(-30)
        .isCloseTo(errorInPartingCloseNotes(RATE), within(0.5));
  }

  private static double errorInPartingCloseNotes(int rate) {
    Audio wanted = panned(sine(rate, 220, rate), 0);
    Audio mix = wanted.plus(panned(sine(rate, 262, rate), 60));
    return mix.through(new Processor(rate, settings("zone1.solo=on")))
        .steady()
        .errorAgainst(wanted.steady());
  }
}

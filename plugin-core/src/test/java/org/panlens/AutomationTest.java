package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.tone;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panlens.param.Latency;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetLibrary;
import org.panlens.testing.Audio;

/** When a change is heard, and that it makes no noise of its own. */
class AutomationTest {
  private static final Audio STEADY = panned(samples(RATE, n -> 0.5), 0);

  @ParameterizedTest
  @CsvSource({"STUDIO, 512", "LIVE, 128", "FINE, 1024"})
  void aZonesStepIsHalfDoneWithinHalfAHopOfItsSample(Latency latency, int halfHop) {
    for (int step : new int[] {20_000, 20_481, 21_503}) {
      Audio output = stepped(STEADY, "latency=" + latency, Parameters.zone(0).mute(), 1, step);
      int halfway =
          IntStream.range(10_000, RATE)
              .filter(n -> output.left[n] < STEADY.left[n] / 2)
              .findFirst()
              .orElseThrow();
      assertThat(halfway).isCloseTo(step, within(halfHop + 1));
    }
  }

  @Test
  void outputGainStartsToMoveAtItsVerySample() {
    Audio output = stepped(STEADY, "", Parameters.OUTPUT_GAIN, -20, 20_001);

    assertThat(output.left[20_000]).isEqualTo(STEADY.left[0]);
    assertThat(output.left[20_001]).isLessThan(STEADY.left[0]);
    assertThat(output.left[22_000]).isCloseTo(0.1f * STEADY.left[0], within(1e-7f));
  }

  @ParameterizedTest
  @CsvSource({
    "zone1.gain, studio",
    "zone1.gain, live",
    "zone1.gain, fine",
    "rest.gain, studio",
    "output.gain, studio"
  })
  void gainAutomatedInStepsOfBlocksMakesNoZipperNoise(String id, String latency) {
    Processor processor = new Processor(RATE, settings("latency=" + latency));
    Parameter gain = Parameters.find(id);
    Audio input = tone(100, id.equals("rest.gain") ? 90 : 0);
    Audio output = input.through(processor, 2048, at -> processor.set(gain, -at / 2048.0));

    assertThat(output.steady().levelAgainst(input.steady())).isLessThan(-6);
    assertThat(clicks(output)).isLessThan(-70);
  }

  @ParameterizedTest
  @CsvSource({
    "bypass, 1",
    "zone1.on, 0",
    "zone1.mute, 1",
    "zone1.position, 90",
    "zone1.move, 100",
    "method, 3"
  })
  void aSwitchOrAJumpDoesNotClick(String id, double value) {
    for (String latency : List.of("studio", "live")) {
      Audio input = tone(101, 0);
      String start = "zone1.gain=6 latency=" + latency;
      Audio output = stepped(input, start, Parameters.find(id), value, 24_100);

      assertThat(output.errorAgainst(input.through(start))).isGreaterThan(-20);
      assertThat(clicks(output)).isLessThan(-70);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LIVE", "STUDIO"})
  void recallingOnePresetAfterAnotherDoesNotClick(Latency latency) {
    List<Preset> presets = PresetLibrary.factory();
    int each = 12_100;
    float[] wave = Audio.sine(2 * (presets.size() + 2) * each, 233, RATE);
    Audio input = Audio.panned(wave, 0).plus(Audio.panned(Audio.sine(wave.length, 101, RATE), -60));
    Processor processor = new Processor(RATE, latency);
    Iterator<Preset> next = presets.iterator();
    Audio output =
        input.through(
            processor,
            each,
            start -> {
              if (start > wave.length / 4) {
                processor.set(next.hasNext() ? next.next().settings() : Settings.DEFAULTS);
              }
            });
    assertThat(output.errorAgainst(input)).isGreaterThan(-20);
    assertThat(clicks(output)).as("a plain switch gives about 0 dB").isLessThan(-50);
  }

  /** Both settings leave the sound as it was. The change comes at several places in a hop. */
  @ParameterizedTest
  @CsvSource({
    "'', zone1.gain=12 output.gain=-12",
    "zone1.gain=20 output.gain=-20, zone1.gain=-12 output.gain=12",
    "zone1.gain=-20 output.gain=20, zone1.on=off rest.gain=20 output.gain=-20",
    "zone1.gain=12 output.gain=-12, method=adress"
  })
  void outputGainKeepsInStepWithWhatChangesAlongWithIt(String before, String after) {
    for (Latency latency : Latency.values()) {
      for (int step : new int[] {20_480, 20_481, 21_000}) {
        for (boolean hurried : new boolean[] {false, true}) {
          Processor processor = Processor.onDemand(RATE, settings(before + " latency=" + latency));
          processor.hurry(hurried);
          Audio output =
              STEADY.through(
                  processor, step, at -> processor.set(settings(at < step ? before : after)));
          assertThat(largestDeviation(output)).isLessThan(0.01);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Latency.class)
  void presetsInQuickSuccessionKeepTheLevel(Latency latency) {
    Random random = new Random(1);
    Processor processor = Processor.onDemand(RATE, settings("latency=" + latency));
    Audio output =
        STEADY.through(
            processor,
            700,
            at -> {
              int gain = random.nextInt(-20, 21);
              processor.set(Parameters.zone(0).gain(), gain);
              processor.set(Parameters.OUTPUT_GAIN, -gain);
            });
    assertThat(largestDeviation(output)).isLessThan(0.01);
  }

  @Test
  void afterAPresetOutputGainAloneHasItsOwnTimingAndTheDefaultsPassEveryBit() {
    Processor processor = new Processor(RATE, settings("zone1.gain=7 output.gain=-7"));
    Audio output =
        STEADY.through(
            processor,
            10_001,
            at -> {
              if (at > 0) {
                processor.set(settings(at < 30_000 ? "" : "output.gain=-20"));
              }
            });
    assertThat(output.slice(20_000, 30_003).left).containsOnly(STEADY.left[0]);
    assertThat(output.left[30_003]).isLessThan(STEADY.left[0]);
  }

  /** From {@link #STEADY}, in decibels. */
  private static double largestDeviation(Audio output) {
    float[] left = output.steady().left;
    return IntStream.range(0, left.length)
        .mapToDouble(n -> Math.abs(20 * Math.log10(left[n] / STEADY.left[0])))
        .max()
        .orElseThrow();
  }

  @Test
  void bypassIsTheInputInTimeWithTheProcessedSound() {
    Audio input = diffuse(RATE, 1);
    Audio output = stepped(input, "zone1.mute=on output.gain=6", Parameters.BYPASS, 1, 10_000);
    assertThat(output.steady().left).isEqualTo(input.steady().left);
  }

  @ParameterizedTest
  @CsvSource({
    "zone1.mute, 1, studio",
    "output.gain, -9, studio",
    "zone1.gain, 5, live",
    "bypass, 1, live"
  })
  void hurriedItHearsAChangeAsIfItCameHalfTheLatencyEarlier(
      String id, double value, String latency) {
    Audio input = diffuse(30_000, 2);
    String start = "rest.gain=-3 latency=" + latency;
    Processor hurried = new Processor(RATE, settings(start));
    hurried.hurry(true);

    Audio early = stepped(input, start, Parameters.find(id), value, 20_001 - hurried.latency() / 2);
    assertThat(stepped(input, hurried, Parameters.find(id), value, 20_001).left)
        .isEqualTo(early.left);
  }

  private static Audio stepped(
      Audio input, String start, Parameter parameter, double value, int step) {
    return stepped(input, new Processor(RATE, settings(start)), parameter, value, step);
  }

  private static Audio stepped(
      Audio input, Processor processor, Parameter parameter, double value, int step) {
    return input.through(
        processor,
        step,
        at -> {
          if (at == step) {
            processor.set(parameter, value);
          }
        });
  }

  /**
   * The largest third difference, in decibels against the tones' amplitude. A tone of 100 Hz alone
   * measures -113, a jump of 1 dB in it -13, and a kink of a 10 ms fade -54.
   */
  private static double clicks(Audio output) {
    float[] x = output.steady().left;
    double largest =
        IntStream.range(3, x.length)
            .mapToDouble(n -> Math.abs(x[n] - 3.0 * x[n - 1] + 3.0 * x[n - 2] - x[n - 3]))
            .max()
            .orElseThrow();
    return 20 * Math.log10(largest / 0.25);
  }
}

package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.silence;

import java.lang.management.ManagementFactory;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.testing.Audio;

/** Delay, blocks and resets. */
class StreamingTest {
  private static final String BUSY =
      "zone1.gain=6 zone1.move=40 zone1.low=200 zone1.phase.high=60 zone1.variance.low=-60"
          + " zone2.on=on zone2.position=L50 zone2.mute=on zone2.level.high=-3 rest.gain=-2"
          + " align.delay=-0.37 align.keep=on zone3.on=on zone3.voice=only zone3.gain=-4";

  @ParameterizedTest
  @CsvSource({
    "8000, STUDIO, 512", "22050, STUDIO, 2048", "44100, STUDIO, 4096", "48000, STUDIO, 4096",
    "96000, STUDIO, 8192", "384000, STUDIO, 32768", "48000, LIVE, 512", "8000, LIVE, 64",
    "44100, FINE, 8192", "384000, FINE, 65536"
  })
  void withNothingChangedTheOutputIsTheInputDelayedByTheLatency(
      int rate, Latency latency, int delay) {
    Audio input = diffuse(2 * delay + 100, 1);
    for (Method method : Method.values()) {
      Processor processor = new Processor(rate, latency);
      processor.set(Parameters.METHOD, method.ordinal());
      Audio output = silence(input.length());
      processor.process(input.left, input.right, output.left, output.right, 0, input.length());

      assertThat(processor.latency()).isEqualTo(delay);
      assertThat(output.slice(0, delay).energy()).isZero();
      assertThat(output.slice(delay, input.length()).minus(input).energy()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatGoesThroughTheTransformsComesBackWithAnError110DecibelsDown(Latency latency) {
    for (int rate : new int[] {8000, 44_100, 384_000}) {
      Audio input = diffuse(rate / 3, 2);
      Processor processor =
          new Processor(rate, settings("zone1.on=off rest.gain=20 latency=" + latency));
      assertThat(input.through(processor).errorAgainst(input.times(10))).isLessThan(-110);
    }
  }

  @Property(tries = 12, seed = "1")
  void whatIsPeekedAtComesOutWhateverFollows(
      @ForAll Method method, @ForAll Latency latency, @ForAll boolean hurry, @ForAll long seed) {
    Random random = new Random(seed);
    Processor processor =
        new Processor(RATE, settings(BUSY + " method=" + method + " latency=" + latency));
    processor.hurry(hurry);
    Audio past = diffuse(processor.latency() + random.nextInt(4096), seed);
    processor.process(past.left, past.right, past.left, past.right, 0, past.length());
    Audio peeked = silence(4096);
    int count = processor.peek(peeked.left, peeked.right, 0, 4096);

    processor.set(Parameters.OUTPUT_GAIN, -20);
    processor.set(Parameters.BYPASS, 1);
    Audio next = diffuse(count, 1);
    processor.process(next.left, next.right, next.left, next.right, 0, count);
    int hop = latency == Latency.LIVE ? 256 : processor.latency() / 4;
    assertThat(count).isEqualTo(hop - past.length() % hop);
    assertThat(next.energy()).isPositive();
    assertThat(peeked.slice(0, count).minus(next).energy()).isZero();
  }

  @Property(tries = 12, seed = "1")
  void theOutputDoesNotDependOnTheBlocks(
      @ForAll Method method, @ForAll Latency latency, @ForAll long seed) {
    Settings settings = settings(BUSY + " method=" + method + " latency=" + latency);
    Audio expected = automated(settings, seed, Integer.MAX_VALUE);
    for (int longest : new int[] {1, 700}) {
      Audio actual = automated(settings, seed, longest);
      assertThat(actual.left).isEqualTo(expected.left);
      assertThat(actual.right).isEqualTo(expected.right);
    }
  }

  /** Random changes at random times that depend on the seed alone, in blocks of random sizes. */
  private static Audio automated(Settings settings, long seed, int longestBlock) {
    Processor processor = new Processor(16_000, settings);
    Random changes = new Random(seed);
    Random blocks = new Random(longestBlock);
    Audio audio = diffuse(8000, seed);
    for (int at = 0; at < audio.length(); ) {
      int nextChange = Math.min(audio.length(), at + changes.nextInt(200));
      while (at < nextChange) {
        int count = (int) Math.min(nextChange - at, blocks.nextLong(longestBlock + 1L));
        processor.process(audio.left, audio.right, audio.left, audio.right, at, count);
        at += count;
      }
      Parameter parameter = Parameters.ALL.get(changes.nextInt(Parameters.ALL.size()));
      processor.set(parameter, parameter.denormalise(changes.nextDouble()));
    }
    return audio;
  }

  @ParameterizedTest
  @EnumSource
  void afterAResetItIsAsGoodAsNew(Method method) {
    Settings settings = settings(BUSY + " output.gain=3 method=" + method);
    Audio input = diffuse(12_000, 3);
    Processor used = new Processor(RATE, settings.with("output.gain", "-9"));
    diffuse(7777, 4).through(used);
    used.reset();
    used.set(settings);

    assertThat(input.through(used).left)
        .isEqualTo(input.through(new Processor(RATE, settings)).left);
  }

  @ParameterizedTest
  @EnumSource
  void nothingSoundsAfterTheTail(Latency latency) {
    Processor processor = new Processor(RATE, settings(BUSY + " latency=" + latency));
    Audio audio = diffuse(5001, 5).slice(0, 40_000);
    processor.process(audio.left, audio.right, audio.left, audio.right, 0, audio.length());

    assertThat(audio.slice(5001 + processor.latency(), 40_000).energy()).isPositive();
    assertThat(audio.slice(5001 + processor.tail(), 40_000).energy()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"48000, STUDIO", "48000, LIVE", "384000, FINE"})
  void processingAllocatesNothing(int rate, Latency latency) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Settings busy = settings(BUSY);
    Processor processor = new Processor(rate, latency);
    Audio input = diffuse(processor.latency(), 6);
    Audio output = silence(input.length());
    long least = Long.MAX_VALUE;
    // The JVM itself allocates on this thread as it links classes, so the first rounds warm it up.
    for (int round = 0; round < 6 && least > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      processor.reset();
      processor.set(busy);
      for (int method = 0; method <= Parameters.METHOD.max(); method++) {
        processor.set(Parameters.METHOD, method);
        processor.set(Parameters.OUTPUT_GAIN, method);
        processor.process(input.left, input.right, output.left, output.right, 0, input.length());
      }
      least = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(least).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 7999, 384_001, Double.NaN})
  void aRateOutOfRangeIsRefused(double rate) {
    assertThatThrownBy(() -> new Processor(rate, Latency.STUDIO))
        .isInstanceOf(PanlensException.class)
        .hasMessageContaining("8 to 384 kHz");
  }
}

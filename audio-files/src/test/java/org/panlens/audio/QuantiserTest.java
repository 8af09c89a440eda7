package org.panlens.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantiserTest {
  @ParameterizedTest
  @ValueSource(ints = {8, 16, 24})
  void halvesRoundToEvenAndOnlyWhatRoundsPastAnEndClips(int bits) {
    int full = 1 << (bits - 1);
    float[] steps = {0.5f, 1.5f, -0.5f, -1.5f, 2.6f, full - 1.5f, -full, full - 0.5f, -full - 1};
    float[] samples = new float[steps.length];
    for (int n = 0; n < steps.length; n++) {
      samples[n] = steps[n] / full;
    }
    int[] out = new int[samples.length];
    Quantiser quantiser = new Quantiser(bits, false);
    quantiser.quantise(samples, samples.length, out);

    assertThat(Arrays.stream(out).map(word -> word >> (Integer.SIZE - bits)).toArray())
        .containsExactly(0, 2, 0, -2, 3, full - 2, -full, full - 1, -full);
    assertThat(quantiser.clipped()).isEqualTo(2);
  }

  /** Rounding adds a twelfth of a step squared, and triangular dither a sixth. */
  @ParameterizedTest
  @ValueSource(floats = {0, 0.25f, 0.5f})
  void withDitherTheErrorsMeanAndPowerIgnoreTheSignal(float steps) {
    float[] samples = new float[100_000];
    Arrays.fill(samples, steps / 32_768);
    int[] out = new int[samples.length];
    new Quantiser(16, true).quantise(samples, samples.length, out);

    double[] errors = Arrays.stream(out).mapToDouble(word -> (word >> 16) - steps).toArray();
    assertThat(Arrays.stream(errors).sum() / errors.length).isCloseTo(0, within(0.01));
    assertThat(Arrays.stream(errors).map(e -> e * e).sum() / errors.length)
        .isCloseTo(0.25, within(0.01));
  }
}

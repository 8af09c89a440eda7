package org.panlens.cli.audio;

import static org.assertj.core.api.Assertions.assertThat;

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
    Quantiser quantiser = new Quantiser(bits);
    quantiser.quantise(samples, samples.length, out);

    assertThat(Arrays.stream(out).map(word -> word >> (Integer.SIZE - bits)).toArray())
        .containsExactly(0, 2, 0, -2, 3, full - 2, -full, full - 1, -full);
    assertThat(quantiser.clipped()).isEqualTo(2);
  }
}

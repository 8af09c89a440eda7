package org.panlens.internal.fft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.samples;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealFftTest {
  @ParameterizedTest
  @ValueSource(ints = {128, 256, 512, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536})
  void itAgreesWithJTransformsThereAndComesBack(int size) {
    float[] signal = noise(size, size);
    float[] packed = signal.clone();
    ReferenceFft.of(size).realForward(packed);
    int half = size / 2;
    float[] re = new float[half + 1];
    float[] im = new float[half + 1];
    RealFft fft = new RealFft(size);
    fft.forward(signal, re, im);

    float rounding = 2e-6f * (float) Math.sqrt(size);
    assertThat(re)
        .containsExactly(
            samples(half + 1, k -> 2 * packed[k < half ? 2 * k : 1]), within(rounding));
    assertThat(im)
        .containsExactly(
            samples(half + 1, k -> k % half == 0 ? 0 : 2 * packed[2 * k + 1]), within(rounding));

    im[0] = 1e3f;
    im[half] = 1e3f;
    float[] back = new float[size];
    fft.inverse(re, im, back);
    assertThat(samples(size, n -> back[n] / 2 / size)).containsExactly(signal, within(1e-6f));
  }
}

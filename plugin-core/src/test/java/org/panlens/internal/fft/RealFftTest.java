package org.panlens.internal.fft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.samples;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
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

  @ParameterizedTest
  @ValueSource(ints = {128, 256, 4096, 8192})
  void vectorsGiveTheBitsOfPlainLoops(int size) {
    assertThat(thereAndBack(RealFft.VECTORS.load(), size))
        .isDeepEqualTo(thereAndBack(new PlainButterflies(), size));
  }

  private static float[][] thereAndBack(Butterflies butterflies, int size) {
    float[][] results = {new float[size / 2 + 1], new float[size / 2 + 1], new float[size]};
    RealFft fft = new RealFft(size);
    fft.forward(butterflies, noise(size, 1), results[0], results[1]);
    fft.inverse(butterflies, results[0], results[1], results[2]);
    return results;
  }

  @Test
  void vectorsAllocateNothingOnceTheyAreHandedOver() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    RealFft fft = new RealFft(4096);
    float[] signal = noise(4096, 1);
    float[] re = new float[2049];
    float[] im = new float[2049];
    float[] back = new float[4096];
    assertThat(RealFft.accelerate()).isTrue();
    fft.forward(signal, re, im);
    fft.inverse(re, im, back);

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int frame = 0; frame < 2000; frame++) {
      fft.forward(signal, re, im);
      fft.inverse(re, im, back);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isZero();
  }
}

package org.panlens.internal.informed.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.internal.stft.OverlapAdd;
import org.panlens.testing.Audio;

class MdctTest {
  @ParameterizedTest
  @ValueSource(ints = {128, 1024})
  void theLinesAreThoseOfTheDefinition(int size) {
    float[] samples = Audio.noise(2 * size, 1);
    float[] lines = new float[size];
    new Mdct(size).forward(samples, lines);
    for (int k = 0; k < size; k++) {
      double sum = 0;
      for (int n = 0; n < 2 * size; n++) {
        double window = Math.sin(Math.PI * (n + 0.5) / (2 * size));
        sum += samples[n] * window * Math.cos(Math.PI / size * (n + 0.5 + size / 2.0) * (k + 0.5));
      }
      assertThat((double) lines[k]).isCloseTo(Math.sqrt(2.0 / size) * sum, within(1e-5));
    }
  }

  @Test
  void twoOverlappingFramesGiveBackTheHopBetweenThem() {
    int size = 256;
    float[] samples = Audio.noise(3 * size, 2);
    Mdct mdct = new Mdct(size);
    float[] lines = new float[size];
    float[] sum = new float[2 * size];
    for (int start = 0; start <= size; start += size) {
      OverlapAdd.advance(sum, sum.length / 2);
      mdct.forward(Arrays.copyOfRange(samples, start, start + 2 * size), lines);
      mdct.inverse(lines, sum);
    }
    assertThat(Arrays.copyOf(sum, size))
        .containsExactly(Arrays.copyOfRange(samples, size, 2 * size), within(1e-5f));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.3, 0.75})
  void aSineIsReadBetweenItsSamples(double ofNyquist) {
    float[] sine = Audio.samples(64, n -> Math.sin(Math.PI * ofNyquist * n));
    for (int step = 0; step < 400; step++) {
      double place = 10 + step * 0.093;
      assertThat((double) SincInterpolator.at(sine, place))
          .isCloseTo(Math.sin(Math.PI * ofNyquist * place), within(3e-3));
    }
  }
}

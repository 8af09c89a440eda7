package org.panlens.internal.stems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

/**
 * Holds the features, the network and the filter against what {@code training/stems/reference.py}
 * stored.
 */
class PyTorchTest {
  @ParameterizedTest
  @CsvSource({"LIVE, 44100", "STUDIO, 44100", "FINE, 44100", "STUDIO, 48000"})
  void theStemsAreThoseThatPyTorchFinds(Latency latency, int rate) throws IOException {
    FrameFormat format = FrameFormat.of(rate, latency);
    Frame frame = new Frame(format);
    Stems stems = Stems.byNetwork(frame);
    Audio mix = next(floats("mix"), 12 * 1024);
    // PyTorch's frames lie a quarter of their size apart, and the first ends there.
    for (int end = format.size() / 4; end <= mix.length(); end += format.hop()) {
      int start = end - format.size();
      frame.analyse(
          Audio.samples(format.size(), n -> start + n < 0 ? 0 : mix.left[start + n]),
          Audio.samples(format.size(), n -> start + n < 0 ? 0 : mix.right[start + n]),
          start);
      stems.split();
    }

    FloatBuffer wanted = floats(latency.name().toLowerCase(Locale.ROOT) + "-" + rate);
    for (int stem = 0; stem < Stems.COUNT; stem++) {
      Spectrum part = stems.get(stem).mix();
      Audio found = new Audio(join(part.leftRe, part.leftIm), join(part.rightRe, part.rightIm));
      assertThat(found.errorAgainst(next(wanted, found.length()))).isLessThan(-60);
    }
  }

  private static FloatBuffer floats(String name) throws IOException {
    try (InputStream file = PyTorchTest.class.getResourceAsStream(name + ".f32")) {
      return ByteBuffer.wrap(file.readAllBytes()).asFloatBuffer();
    }
  }

  private static Audio next(FloatBuffer floats, int length) {
    Audio audio = Audio.silence(length);
    floats.get(audio.left).get(audio.right);
    return audio;
  }

  /** The lowest 200 bins, and every fifth above. */
  private static float[] join(float[] re, float[] im) {
    int[] bins = IntStream.range(0, re.length).filter(k -> k < 200 || k % 5 == 0).toArray();
    return Audio.samples(2 * bins.length, n -> (n < bins.length ? re : im)[bins[n % bins.length]]);
  }
}

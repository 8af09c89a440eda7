package org.panlens.internal.voice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.internal.io.Tensors;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

/**
 * Holds the features, the network and the filter against what {@code training/voice/export.py}
 * stored.
 */
class PyTorchTest {
  @ParameterizedTest
  @CsvSource({"LIVE, 44100", "STUDIO, 44100", "FINE, 44100", "STUDIO, 48000"})
  void theVoiceIsTheOneThatPyTorchFinds(Latency latency, int rate) {
    Tensors stored = Tensors.beside(getClass(), "pytorch.tensors");
    FrameFormat format = FrameFormat.of(rate, latency);
    Frame frame = new Frame(format);
    VoiceCue cue = new VoiceCue(frame);
    Audio mix = halves(stored.get("mix"));
    for (int end = format.hop(); end <= mix.length(); end += format.hop()) {
      int start = end - format.size();
      frame.analyse(
          Audio.samples(format.size(), n -> start + n < 0 ? 0 : mix.left[start + n]),
          Audio.samples(format.size(), n -> start + n < 0 ? 0 : mix.right[start + n]),
          start);
      cue.listen();
    }

    Audio wanted = halves(stored.get(latency.name().toLowerCase(Locale.ROOT) + " " + rate));
    Spectrum voice = cue.voice().mix();
    Audio found = new Audio(join(voice.leftRe, voice.leftIm), join(voice.rightRe, voice.rightIm));
    assertThat(found.errorAgainst(wanted)).isLessThan(-60);
  }

  private static Audio halves(float[] values) {
    int half = values.length / 2;
    return new Audio(Arrays.copyOf(values, half), Arrays.copyOfRange(values, half, 2 * half));
  }

  private static float[] join(float[] a, float[] b) {
    return Audio.samples(2 * a.length, n -> n < a.length ? a[n] : b[n - a.length]);
  }
}

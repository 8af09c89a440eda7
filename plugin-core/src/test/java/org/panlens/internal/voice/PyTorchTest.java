package org.panlens.internal.voice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

/**
 * Holds the features, the network and the filter against what {@code training/voice/reference.py}
 * stored.
 */
class PyTorchTest {
  @ParameterizedTest
  @CsvSource({"LIVE, 44100", "STUDIO, 44100", "FINE, 44100", "STUDIO, 48000"})
  void theVoiceIsTheOneThatPyTorchFinds(Latency latency, int rate) throws IOException {
    FrameFormat format = FrameFormat.of(rate, latency);
    Frame frame = new Frame(format);
    VoiceCue cue = new VoiceCue(frame);
    Audio mix = stored("mix");
    for (int end = format.hop(); end <= mix.length(); end += format.hop()) {
      int start = end - format.size();
      frame.analyse(
          Audio.samples(format.size(), n -> start + n < 0 ? 0 : mix.left[start + n]),
          Audio.samples(format.size(), n -> start + n < 0 ? 0 : mix.right[start + n]),
          start);
      cue.listen();
    }

    Audio wanted = stored(latency.name().toLowerCase(Locale.ROOT) + "-" + rate);
    Spectrum voice = cue.voice().mix();
    Audio found = new Audio(join(voice.leftRe, voice.leftIm), join(voice.rightRe, voice.rightIm));
    assertThat(found.errorAgainst(wanted)).isLessThan(-60);
  }

  private static Audio stored(String name) throws IOException {
    try (InputStream file = PyTorchTest.class.getResourceAsStream(name + ".f32")) {
      FloatBuffer floats = ByteBuffer.wrap(file.readAllBytes()).asFloatBuffer();
      Audio audio = Audio.silence(floats.capacity() / 2);
      floats.get(audio.left).get(audio.right);
      return audio;
    }
  }

  private static float[] join(float[] a, float[] b) {
    return Audio.samples(2 * a.length, n -> n < a.length ? a[n] : b[n - a.length]);
  }
}

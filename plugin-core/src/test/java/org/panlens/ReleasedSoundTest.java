package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.panlens.internal.informed.Quartet;
import org.panlens.param.Settings;
import org.panlens.side.SideFile;
import org.panlens.testing.Audio;
import org.panlens.testing.Singer;

/**
 * Holds the sound within 80 dB of stored renders, which the release c441819 made of generated
 * audio. docs/notes/separation.md says when and how one may be renewed.
 *
 * <p>The error is measured against the output and also against the effect, which is the output less
 * the input, so that a gentle setting cannot hide a change under the untouched mix.
 */
class ReleasedSoundTest {
  private static final double SECONDS = 1.5;

  /**
   * A file holds every 17th sample, which keeps it small. With no filter before it, that folds an
   * error of any frequency into what is kept, and a prime visits every place in a hop.
   */
  private static final int STRIDE = 17;

  /** No multiple of a hop. The later settings come before the second block. */
  private static final int BLOCK = 30_011;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "released/renders.csv", delimiter = '|')
  void aRenderSoundsAsItDidInTheRelease(
      String name, String source, int rate, @Nullable String first, @Nullable String later)
      throws IOException {
    Audio input = input(source, rate);
    String words = Objects.toString(first, "");
    Settings changed = Audio.settings(words + " " + Objects.toString(later, ""));
    Processor processor = new Processor(rate, Audio.settings(words));
    if (source.endsWith(".plside")) {
      try (InputStream side = Quartet.class.getResourceAsStream("v1/" + source)) {
        processor.useSide(SideFile.read(side, source));
      }
    }
    Audio output =
        thinned(
            input.through(
                processor,
                BLOCK,
                start -> {
                  if (start == BLOCK) {
                    processor.set(changed);
                  }
                }));
    if (List.of(System.getProperty("renew", "").split(",", -1)).contains(name)) {
      store(name, output);
      return;
    }

    Audio released = stored(name);
    Audio effect = released.minus(thinned(input));
    assertThat(effect.levelAgainst(thinned(input))).as("the effect's level").isGreaterThan(-40);
    assertThat(output.errorAgainst(released)).as("against the output").isLessThan(-80);
    assertThat(output.minus(released).levelAgainst(effect))
        .as("against the effect")
        .isLessThan(-80);
  }

  private static Audio input(String source, int rate) {
    return switch (source) {
      case "band" -> band(rate);
      case "faulty" -> withRightLateAndInverted(band(rate));
      case "index.plside", "hybrid.plside" -> Quartet.mono(rate, SECONDS, 1).mix();
      case "waveform.plside", "pcmv.plside" -> Quartet.stereo(rate, SECONDS, 1).mix();
      default -> throw new IllegalArgumentException(source);
    };
  }

  /** Singers at the centre and at R40, four instruments from L52 to R52, and a diffuse hiss. */
  private static Audio band(int rate) {
    Audio instruments = Quartet.mono(rate, SECONDS, 3).mix();
    return instruments
        .times(0.5)
        .plus(panned(Singer.sing(SECONDS, rate, 196, 1), 0))
        .plus(panned(Singer.sing(SECONDS, rate, 294, 2), 40).times(0.5))
        .plus(Audio.diffuse(instruments.length(), 5).gained(-30));
  }

  private static Audio withRightLateAndInverted(Audio audio) {
    return new Audio(audio.left, samples(audio.length(), n -> n < 15 ? 0 : -audio.right[n - 15]));
  }

  private static Audio thinned(Audio audio) {
    int length = audio.length() / STRIDE;
    return new Audio(
        samples(length, n -> audio.left[STRIDE * n]),
        samples(length, n -> audio.right[STRIDE * n]));
  }

  /** Big-endian floats: the left channel, then the right. */
  private static Audio stored(String name) throws IOException {
    try (InputStream file =
        ReleasedSoundTest.class.getResourceAsStream("released/" + name + ".f32")) {
      FloatBuffer floats = ByteBuffer.wrap(file.readAllBytes()).asFloatBuffer();
      Audio audio = Audio.silence(floats.capacity() / 2);
      floats.get(audio.left).get(audio.right);
      return audio;
    }
  }

  private static void store(String name, Audio audio) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Float.BYTES * audio.length());
    bytes.asFloatBuffer().put(audio.left).put(audio.right);
    Files.write(Path.of("src/test/resources/org/panlens/released", name + ".f32"), bytes.array());
  }
}

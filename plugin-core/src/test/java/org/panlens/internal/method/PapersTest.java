package org.panlens.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.settings;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

/** The fast kernels against plain versions that read like the papers. */
class PapersTest {
  private final FrameFormat format = FrameFormat.of(8000, Latency.STUDIO);
  private final Frame frame = new Frame(format);
  private final Spectrum mix = frame.mix();
  private final float[] position = new float[format.bins()];
  private final float[] share = new float[format.bins()];

  @BeforeEach
  void analyseNoise() {
    Audio audio = diffuse(format.size(), 1).plus(panned(noise(format.size(), 2), 20));
    frame.analyse(audio.left, audio.right, 0);
  }

  @ParameterizedTest
  @CsvSource({"0, 20, 30", "-100, 2, 199", "63, 150, 5"})
  void theSigmoidMaskIsEquations4To6ScaledToOne(double centre, double width, double beta) {
    float[] mask = new float[format.bins()];
    new Sigmoid().locate(frame, position, share);
    Sigmoid.mask(
        Zone.of(
            0,
            settings(
                "zone1.position=%s zone1.width=%s zone1.slope=%s".formatted(centre, width, beta))),
        position,
        mask);

    double target = (centre + 100) / 200;
    double range = width / 200;
    DoubleUnaryOperator published =
        x ->
            Math.min(
                1 / (1 + Math.exp(-beta * (x - target + range / 2))),
                1 / (1 + Math.exp(beta * (x - target - range / 2))));
    for (int k = 0; k < mask.length; k++) {
      double x =
          Math.atan2(
                  Math.hypot(mix.rightRe[k], mix.rightIm[k]),
                  Math.hypot(mix.leftRe[k], mix.leftIm[k]))
              * 2
              / Math.PI;
      assertThat((double) mask[k])
          .isCloseTo(published.applyAsDouble(x) / published.applyAsDouble(target), within(1e-4));
    }
  }

  @Test
  void aHardSlopeIsABinaryMask() {
    float[] mask = new float[5];
    Sigmoid.mask(
        Zone.of(0, settings("zone1.slope=hard")), new float[] {-10.01f, -10, 0, 10, 10.01f}, mask);
    assertThat(mask).containsExactly(new float[] {0, 1, 1, 1, 0}, within(1e-8f));
  }

  @Test
  void adressFindsTheNullsOfALiteralPlane() {
    int resolution = 4000;
    new Adress(format.bins()).locate(frame, position, share);

    for (int k = 0; k < format.bins(); k++) {
      boolean right = frame.rightPower()[k] > frame.leftPower()[k];
      double[] row = new double[resolution + 1];
      int nullIndex = 0;
      for (int i = 0; i <= resolution; i++) {
        double g = (double) i / resolution;
        row[i] =
            right
                ? Math.hypot(mix.leftRe[k] - g * mix.rightRe[k], mix.leftIm[k] - g * mix.rightIm[k])
                : Math.hypot(
                    mix.rightRe[k] - g * mix.leftRe[k], mix.rightIm[k] - g * mix.leftIm[k]);
        nullIndex = row[i] < row[nullIndex] ? i : nullIndex;
      }
      double peak = Arrays.stream(row).max().orElseThrow() - row[nullIndex];
      double g = (double) nullIndex / resolution;
      double stronger = Math.sqrt(Math.max(frame.leftPower()[k], frame.rightPower()[k]));

      assertThat((double) position[k])
          .isCloseTo((right ? 1 : -1) * (100 - Math.atan(g) * 400 / Math.PI), within(0.03));
      assertThat((double) share[k]).isCloseTo(peak / Math.max(g, 1 - g) / stronger, within(1e-3));
    }
  }
}

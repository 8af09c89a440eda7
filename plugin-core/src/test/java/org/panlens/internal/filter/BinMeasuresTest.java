package org.panlens.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;
import static org.panlens.testing.Audio.sine;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

class BinMeasuresTest {
  private final FrameFormat format = FrameFormat.of(8000, Latency.STUDIO);
  private final Frame frame = new Frame(format);
  private final BinMeasures measures = new BinMeasures(frame);

  @ParameterizedTest
  @ValueSource(doubles = {0, 10, -45, 90, 170, 180})
  void phaseIsTheSizeOfTheDifferenceBetweenTheChannels(double degrees) {
    int bin = 50;
    DoubleUnaryOperator angle = n -> 2 * Math.PI * bin * n / format.size();
    frame.analyse(
        samples(format.size(), n -> Math.sin(angle.applyAsDouble(n))),
        samples(
            format.size(), n -> 0.7 * Math.sin(angle.applyAsDouble(n) + Math.toRadians(degrees))),
        0);
    assertThat((double) measures.of(Measure.PHASE)[bin]).isCloseTo(Math.abs(degrees), within(0.5));
  }

  @Test
  void levelIsInDecibelsUnderTheLoudestBin() {
    double step = format.hertzPerBin();
    Audio audio =
        panned(sine(format.size(), 50 * step, 8000), 0)
            .plus(panned(sine(format.size(), 90 * step, 8000), 70).gained(-37));
    frame.analyse(audio.left, audio.right, 0);
    float[] level = measures.of(Measure.LEVEL);
    assertThat(new float[] {level[50], level[90], level[200]})
        .containsExactly(new float[] {0, -37, -80}, within(0.05f));
  }
}

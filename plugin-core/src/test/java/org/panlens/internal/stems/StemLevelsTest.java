package org.panlens.internal.stems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

class StemLevelsTest {
  @ParameterizedTest
  @EnumSource(Latency.class)
  void aFullScaleSineHasHalfAUnitOfPowerInItsOwnStemChannelAndBand(Latency latency) {
    FrameFormat format = FrameFormat.of(Audio.RATE, latency);
    Frame frame = new Frame(format);
    float[] sine = Audio.samples(format.size(), n -> Math.sin(2 * Math.PI * 5050 * n / Audio.RATE));
    frame.analyse(sine, new float[format.size()], 0);
    StemLevels levels = new StemLevels();

    new StemLevels.Meter(format).measure(Stems.unsplit(frame), levels);

    int band = StemLevels.bandOf(5050);
    assertThat(levels.power(3, 0)).isCloseTo(0.5f, within(0.001f));
    assertThat(levels.power(3, 0, band)).isCloseTo(0.5f, within(0.02f));
    assertThat(levels.power(3, 1)).isZero();
    assertThat(levels.share(3, band)).isEqualTo(1);
    assertThat(levels.share(1, band)).isZero();
  }
}

package org.panlens.internal.informed.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panlens.PanlensException;
import org.panlens.internal.informed.Quartet;
import org.panlens.internal.informed.Streams;
import org.panlens.internal.informed.signal.Mdct;
import org.panlens.testing.Audio;

class WatermarkTest {
  private static final int RATE = 44_100;
  private static final Audio MUSIC = Quartet.mono(RATE, 1.5, 1).mix();

  static Stream<Audio> mixes() {
    float[] square = Audio.samples(RATE, n -> n / 100 % 2 == 0 ? 1 : -1);
    float[] limited = Audio.samples(RATE, n -> Math.max(-1, Math.min(1, 12 * MUSIC.left[n])));
    return Stream.of(
        MUSIC,
        MUSIC.gained(-24),
        Streams.joined(Streams.delayed(MUSIC, 9000), Streams.delayed(MUSIC, 20_000)),
        new Audio(square, square),
        new Audio(limited, new float[RATE]),
        Audio.panned(Audio.sine(RATE, 21_000, RATE), 0).gained(-20));
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void everyByteComesBackFromSixteenBitsAndTheMarkIs45DecibelsDown(Audio mix) throws IOException {
    byte[] data = fill(mix);
    Audio marked = mark(mix, data);
    assertThat(data.length).isGreaterThan(500);
    assertThat(read(marked)).isEqualTo(data);
    assertThat(marked.errorAgainst(mix)).isLessThan(-45);
    for (float sample : marked.left) {
      assertThat(sample * 32768 == (short) (sample * 32768)).isTrue();
    }
  }

  @Test
  void dataThatIsAllZerosIsHiddenAsWell() throws IOException {
    byte[] zeros = new byte[fill(MUSIC).length];
    Audio marked = mark(MUSIC, zeros);
    assertThat(read(marked)).isEqualTo(zeros);
    for (float change : marked.minus(MUSIC).left) {
      assertThat(Math.abs(change * 32768) < 110).isTrue();
    }
  }

  @Test
  void digitalSilenceStaysSilent() {
    Audio mix = Streams.joined(MUSIC, Streams.delayed(MUSIC, 20_000));
    Audio gap = mark(mix, fill(mix)).slice(MUSIC.length() + 1024, MUSIC.length() + 20_000 - 1024);
    assertThat(gap.energy()).isZero();
  }

  @Test
  void lessDataMakesAQuieterMark() {
    byte[] data = fill(MUSIC);
    double full = mark(MUSIC, data).errorAgainst(MUSIC);
    assertThat(mark(MUSIC, Arrays.copyOf(data, data.length / 4)).errorAgainst(MUSIC))
        .isLessThan(full - 3);
  }

  @Test
  void anUnmarkedMixAndAMarkedOneTurnedDownHaveNoData() {
    Audio turnedDown = mark(MUSIC, fill(MUSIC)).gained(-3);
    assertThat(new WatermarkReader(Streams.source(MUSIC), "mix").hasData()).isFalse();
    assertThat(new WatermarkReader(Streams.source(turnedDown), "mix").hasData()).isFalse();
  }

  @Test
  void anEditInTheMiddleIsNamed() {
    Audio marked = mark(MUSIC, fill(MUSIC));
    Arrays.fill(marked.left, 30_000, 33_000, 0);
    assertThatThrownBy(() -> read(marked))
        .isInstanceOf(PanlensException.class)
        .hasMessageContaining("edited");
  }

  @Test
  void aToneMasksItsOwnBandAndNotAFarOne() {
    float[] lines = new float[1024];
    new Mdct(1024).forward(Audio.sine(2048, 1000, RATE), lines);
    MaskingThreshold masking = new MaskingThreshold(RATE, 1024);
    double[] thresholds = new double[masking.bands()];
    masking.thresholds(lines, thresholds);
    // 1 kHz is in the ninth critical band. Listeners miss noise 24 dB under it; the model is
    // warier.
    double energy = thresholds[8] * (masking.edge(9) - masking.edge(8));
    assertThat(10 * Math.log10(energy / 512)).isBetween(-40.0, -24.0);
    assertThat(thresholds[20]).isLessThan(1e-6 * thresholds[8]);
  }

  private static byte[] fill(Audio mix) {
    byte[] data = new byte[(int) new WatermarkCapacity(Streams.source(mix), RATE).bytes()];
    new Random(1).nextBytes(data);
    return data;
  }

  private static Audio mark(Audio mix, byte[] data) {
    int margin = new WatermarkCapacity(Streams.source(mix), RATE).marginFor(data.length);
    Audio marked = Audio.silence(mix.length());
    new WatermarkedMix(Streams.source(mix), RATE, new ByteArrayInputStream(data), margin)
        .tee(Streams.into(marked))
        .drain();
    return marked;
  }

  private static byte[] read(Audio marked) throws IOException {
    return new WatermarkReader(Streams.source(marked), "mix").readAllBytes();
  }
}

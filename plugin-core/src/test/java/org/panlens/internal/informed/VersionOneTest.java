package org.panlens.internal.informed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.internal.informed.mark.WatermarkReader;
import org.panlens.testing.Audio;

/** Files as version 1 wrote them must decode for ever. Never write these samples again. */
class VersionOneTest {
  private static final int RATE = 8000;

  @ParameterizedTest
  @CsvSource({"waveform, 23.9", "pcmv, 9.4"})
  void aSideFileOfStereoStemsStillDecodes(String codec, double sdr) {
    Quartet song = Quartet.stereo(RATE, 1.5, 1);
    assertThat(song.sdr(Streams.unpack(song.mix(), RATE, Streams.fixture(codec + ".plside"))))
        .isGreaterThan(sdr);
  }

  @ParameterizedTest
  @CsvSource({"index, 18.7", "hybrid, 20.6"})
  void anIndexStillDecodes(String codec, double sdr) {
    Quartet song = Quartet.mono(RATE, 1.5, 1);
    assertThat(song.sdr(Streams.unpack(song.mix(), RATE, Streams.fixture(codec + ".plside"))))
        .isGreaterThan(sdr);
  }

  @Test
  void aMarkStillDecodes() {
    Audio mix = Streams.fromPcm(Streams.fixture("embedded.pcm"));
    List<Audio> stems = Streams.unpack(mix, RATE, new WatermarkReader(Streams.source(mix), "mix"));
    assertThat(Quartet.mono(RATE, 1.5, 1).sdr(stems)).isGreaterThan(25.5);
  }
}

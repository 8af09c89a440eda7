package org.panlens.internal.informed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.mark.WatermarkReader;
import org.panlens.internal.informed.pack.PackResult;
import org.panlens.internal.informed.pack.Packer;
import org.panlens.internal.informed.pack.StemInput;
import org.panlens.testing.Audio;

class PackingTest {
  private static final int RATE = 44_100;
  private static final Quartet SONG = Quartet.stereo(RATE, 2, 1);
  private static final Quartet MONO = Quartet.mono(RATE, 2, 1);
  private static final byte[] SIDE = SONG.side(SideCodec.WAVEFORM);

  @TempDir Path folder;

  @Test
  void stemsThatShareAPositionComeApartAndAddUpToTheMix() {
    List<Audio> stems = Streams.unpack(SONG.mix(), RATE, SIDE);
    assertThat(SONG.sdr(stems)).isGreaterThan(20);
    assertThat(new Quartet(RATE, stems).mix().errorAgainst(SONG.mix())).isLessThan(-100);
  }

  @Test
  void theFileKeepsToItsRateWithEverythingCounted() throws IOException {
    assertThat(SIDE.length / 125.0 / 2).isBetween(0.9 * 5 * 9.6, 5 * 9.6);
    ByteArrayOutputStream richer = new ByteArrayOutputStream();
    new Packer(SONG.tracks(), null, 150.0).toSideFile((left, right, count) -> {}, richer);
    assertThat(richer.size() / 125.0 / 2).isBetween(135.0, 150.0);
    assertThat(SONG.sdr(Streams.unpack(SONG.mix(), RATE, richer.toByteArray())))
        .isGreaterThan(SONG.sdr(Streams.unpack(SONG.mix(), RATE, SIDE)) + 6);
  }

  @Test
  void thePapersFilterKeepsEachStemsPower() {
    List<Audio> stems = Streams.unpack(SONG.mix(), RATE, SONG.side(SideCodec.PCMV));
    for (int n = 0; n < stems.size(); n++) {
      assertThat(stems.get(n).levelAgainst(SONG.stem(n))).isCloseTo(0, within(0.6));
    }
    assertThat(SONG.sdr(stems)).isGreaterThan(8);
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 22_050, 96_000, 384_000})
  void itWorksAtEveryRate(int rate) {
    Quartet song = Quartet.stereo(rate, 0.8, 1);
    assertThat(song.sdr(Streams.unpack(song.mix(), rate, song.side(SideCodec.WAVEFORM))))
        .isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 2, -1})
  void aMixAtAnotherLevelOrPolarityGivesItsStemsLikewise(double factor) {
    Quartet changed = SONG.map(stem -> stem.times(factor));
    assertThat(changed.sdr(Streams.unpack(changed.mix(), RATE, SIDE)))
        .isCloseTo(SONG.sdr(Streams.unpack(SONG.mix(), RATE, SIDE)), within(0.2));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 300, 1105})
  void aMixThatIsALittleLateIsFound(int lag) {
    Quartet late = SONG.map(stem -> Streams.delayed(stem, lag));
    Quartet found = new Quartet(RATE, Streams.unpack(late.mix(), RATE, SIDE));
    assertThat(late.map(Audio::steady).sdr(found.map(Audio::steady).stems())).isGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource(SideCodec.class)
  void anotherSongIsRefused(SideCodec codec) {
    byte[] side = MONO.side(codec);
    assertThatThrownBy(() -> Streams.unpack(Quartet.mono(RATE, 2, 20).mix(), RATE, side))
        .hasMessageContaining("another song");
  }

  @ParameterizedTest
  @EnumSource(SideCodec.class)
  void shortAndSilentStemsArePadded(SideCodec codec) {
    Quartet ragged =
        MONO.with(Quartet.VOICE, MONO.stem(Quartet.VOICE).slice(0, 30_001))
            .with(Quartet.BASS, Audio.silence(0));
    List<Audio> stems = Streams.unpack(ragged.mix(), RATE, ragged.side(codec));
    assertThat(
            stems
                .get(Quartet.VOICE)
                .errorAgainst(ragged.stem(Quartet.VOICE).slice(0, MONO.length())))
        .isLessThan(-8);
    assertThat(stems.get(Quartet.BASS).levelAgainst(ragged.mix())).isLessThan(-35);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100, 2048, 2049, 16_384})
  void aSongOfAnyLengthComesBack(int length) {
    Quartet song = SONG.map(stem -> stem.slice(5000, 5000 + length));
    List<Audio> stems = Streams.unpack(song.mix(), RATE, song.side(SideCodec.WAVEFORM));
    assertThat(new Quartet(RATE, stems).mix().errorAgainst(song.mix())).isLessThan(-90);
  }

  @Test
  void theHybridBeatsTheIndexAlone() throws IOException {
    // Hiss hides more than pure tones do, and gives both all the room that they want.
    Audio hiss = Audio.panned(Audio.noise(MONO.length(), 1), 52).gained(-30);
    Quartet song = MONO.with(Quartet.DRUMS, MONO.stem(Quartet.DRUMS).plus(hiss));
    double index = embeddedSdr(song, SideCodec.INDEX, SideCodec.INDEX);
    assertThat(index).isGreaterThan(17);
    assertThat(embeddedSdr(song, null, SideCodec.HYBRID)).isGreaterThan(index + 0.5);
  }

  @Test
  void aMixWithLittleRoomForAnIndexGetsWaveforms() throws IOException {
    assertThat(embeddedSdr(MONO.map(stem -> stem.gained(-15)), null, SideCodec.WAVEFORM))
        .isGreaterThan(17);
  }

  @Test
  void longSilencesTakeNothingFromTheMusic() throws IOException {
    Quartet song = SONG.map(stem -> Streams.delayed(stem, 5 * RATE).slice(0, 12 * RATE));
    assertThat(embeddedSdr(song, null, SideCodec.WAVEFORM))
        .isGreaterThan(embeddedSdr(SONG, null, SideCodec.WAVEFORM) - 1.5);
  }

  @Test
  void stereoStemsAreEmbeddedAsWaveforms() throws IOException {
    assertThat(embeddedSdr(SONG, null, SideCodec.WAVEFORM)).isGreaterThan(24);
  }

  @Test
  void whatCannotBePackedIsNamed() {
    List<StemInput> rates =
        List.of(SONG.tracks().get(0), new StemInput("bass", 48_000, SONG.tracks().get(1).audio()));
    Audio faulty = SONG.stem(Quartet.BASS).times(Double.NaN);
    assertThatThrownBy(() -> new Packer(rates, null, null))
        .hasMessageContaining("voice is at 44100 Hz and bass at 48000 Hz");
    assertThatThrownBy(() -> SONG.map(stem -> stem.times(4)).side(SideCodec.PCMV))
        .hasMessageContaining("clips");
    assertThatThrownBy(() -> SONG.map(stem -> stem.times(0)).side(SideCodec.PCMV))
        .hasMessageContaining("silence");
    assertThatThrownBy(() -> SONG.with(Quartet.BASS, faulty).side(SideCodec.PCMV))
        .hasMessageContaining("bass has a sample that is NaN");
    assertThatThrownBy(() -> SONG.side(SideCodec.HYBRID)).hasMessageContaining("keys is stereo");
    assertThatThrownBy(() -> embeddedSdr(MONO.map(stem -> stem.gained(-60)), null, null))
        .hasMessageContaining("too quiet");
  }

  private double embeddedSdr(Quartet song, SideCodec asked, SideCodec expected) throws IOException {
    Audio mix = Audio.silence(song.length());
    PackResult packed =
        new Packer(song.tracks(), asked, null).embed(Streams.into(mix), folder.resolve("scratch"));
    assertThat(packed.header().codec()).isEqualTo(expected);
    assertThat(mix.errorAgainst(song.mix())).isLessThan(-45);
    return song.sdr(Streams.unpack(mix, RATE, new WatermarkReader(Streams.source(mix), "mix")));
  }
}

package org.panlens.internal.informed.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.PanlensException;
import org.panlens.internal.informed.Quartet;
import org.panlens.side.SideFile;
import org.panlens.side.Stem;

class SideFileTest {
  private static final byte[] SIDE = Quartet.stereo(8000, 0.8, 1).side(SideCodec.WAVEFORM);

  @Test
  void itKnowsItsSongAndStems() {
    SideFile file = read(SIDE);
    assertThat(file.sampleRate()).isEqualTo(8000);
    assertThat(file.length()).isEqualTo(6400);
    assertThat(file.codec()).isEqualTo("waveform");
    assertThat(file.stems().stream().map(Stem::name).toList()).isEqualTo(Quartet.NAMES);
    assertThat(file.stems().get(Quartet.DRUMS)).isEqualTo(new Stem("drums", 60, false));
    assertThat(file.stems().get(Quartet.KEYS).stereo()).isTrue();
  }

  @Test
  void cutAnywhereItIsCalledCutShort() {
    for (int length = 0; length < SIDE.length; length++) {
      assertRefused(Arrays.copyOf(SIDE, length), "song.plside is cut short .*");
    }
  }

  @Test
  void aBitChangedAnywhereIsNoticed() {
    for (int at = SideWriter.MAGIC.length; at < SIDE.length; at++) {
      byte[] damaged = SIDE.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      assertRefused(damaged, "song.plside .*damaged.*");
    }
  }

  @Test
  void blocksOfAnotherSongDoNotFit() throws IOException {
    byte[] other = Quartet.stereo(8000, 0.8, 2).side(SideCodec.WAVEFORM);
    ByteArrayOutputStream spliced = new ByteArrayOutputStream();
    int headerSize = (int) new SideWriter(spliced, read(SIDE).blocks().header()).size();
    spliced.write(other, headerSize, other.length - headerSize);
    assertRefused(spliced.toByteArray(), ".* damaged at 0.0 s .*checksum.*");
  }

  @Test
  void anotherKindOfFileAndANewerVersionAreNamed() {
    assertRefused("RIFF....WAVE".getBytes(StandardCharsets.UTF_8), ".* is not a Panlens side file");
    byte[] newer = SIDE.clone();
    newer[SideWriter.MAGIC.length] = 2;
    assertRefused(newer, ".* version 2.*newer Panlens");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../escape", "/etc/x", "a\\b", ".hidden", " ", "line\nbreak", "BASS"})
  void aNameThatCouldHarmAFileIsRefused(String name) throws IOException {
    List<MixingAxis> axes = List.of(new MixingAxis(1, 0));
    List<StemModel> stems = List.of(new StemModel("bass", 0, axes), new StemModel(name, 0, axes));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new SideWriter(out, SideCodec.PCMV.header(8000, 1, stems)).write(new byte[1]);
    assertRefused(out.toByteArray(), ".* stem name is not valid");
  }

  @Test
  void aMissingFileAndAFolderAreNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> SideFile.read(folder.resolve("gone.plside")))
        .hasMessageContainingAll("gone.plside", "no such file");
    assertThatThrownBy(() -> SideFile.read(folder)).hasMessageContaining("not an ordinary file");
  }

  @ParameterizedTest
  @EnumSource(SideCodec.class)
  void theHeaderOfEveryRateReadsBack(SideCodec codec) {
    List<StemModel> stems = read(Quartet.mono(8000, 0.1, 1).side(codec)).blocks().header().stems();
    for (int rate = 8000; rate <= 384_000; rate += 2000) {
      SideHeader header = codec.header(rate, 1, stems);
      SideHeader back = HeaderFormat.read(ByteBuffer.wrap(HeaderFormat.write(header)));
      assertThat(back.hop()).isEqualTo(header.hop());
      assertThat(back.stems()).isEqualTo(stems);
    }
  }

  private static void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(PanlensException.class)
        .hasMessageMatching(message);
  }

  private static SideFile read(byte[] bytes) {
    return SideFile.read(new ByteArrayInputStream(bytes), "song.plside");
  }
}

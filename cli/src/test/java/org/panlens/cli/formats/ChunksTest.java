package org.panlens.cli.formats;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.audio.Bytes.aiffChunk;
import static org.panlens.audio.Bytes.wavChunk;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.Bytes;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;

class ChunksTest {
  private static final String MARKERS = wavChunk("cue ", "\0\0\0\0") + wavChunk("LIST", "adtl");
  private static final String NOTES = wavChunk("iXML", "<BWFXML/>");

  /** Of an odd number of bytes. */
  private static final Sound SOUND = Sound.noise(101, 1, Encoding.PCM_24);

  @TempDir Path folder;

  @Test
  void aRenderInPlaceKeepsMarkersAndNotesButNoChecksum() throws IOException {
    Path file = wavWith(MARKERS + wavChunk("MD5 ", "0123456789abcdef") + NOTES);
    panlens("render", file, file);

    assertThat(Bytes.of(file)).endsWith(MARKERS + NOTES).doesNotContain("MD5 ");
    assertThat(numbers(file).getInt(4)).isEqualTo(Files.size(file) - 8);
    assertThat(Files.size(file)).isEven();
    assertThat(Sound.read(file).left).hasSize(101);
  }

  @Test
  void theySurviveTheWayThroughRf64() throws IOException {
    Path large = folder.resolve("large.rf64");
    Path back = folder.resolve("back.wav");
    panlens("render", wavWith(NOTES), large);
    panlens("render", large, back);

    assertThat(Bytes.of(large)).startsWith("RF64");
    assertThat(numbers(large).getLong(20)).isEqualTo(Files.size(large) - 8);
    assertThat(Bytes.of(back)).startsWith("RIFF").endsWith(NOTES);
  }

  @Test
  void aChunkThatIsCutShortIsLeftOut() throws IOException {
    Path out = folder.resolve("out.wav");
    panlens("render", wavWith(MARKERS + NOTES.substring(0, 12)), out);
    assertThat(Bytes.of(out)).endsWith(MARKERS);
  }

  @Test
  void aListWhoseSizeRunsIntoTheAudioIsLeftOut() throws IOException {
    Path in = SOUND.write(folder.resolve("in.wav"));
    String overlong = "LIST" + Bytes.little(100) + "INFO" + wavChunk("INAM", "x\0");
    Files.writeString(in, Bytes.of(in).replaceFirst("data", overlong + "data"), ISO_8859_1);
    Path out = folder.resolve("out.wav");
    panlens("render", in, out);

    assertThat(Bytes.of(out)).containsOnlyOnce("data");
    assertThat(Sound.read(out).left).containsExactly(Sound.read(in).left);
  }

  @Test
  void anotherKindOfFileGetsNoneAndSaysSo() throws IOException {
    Path out = folder.resolve("out.aiff");
    assertThat(panlens("render", wavWith(MARKERS + NOTES), out).err())
        .contains("has no place for the markers, the production notes");
    assertThat(Bytes.of(out)).startsWith("FORM").doesNotContain("iXML");
  }

  @Test
  void anAiffFileKeepsItsMarkersAndPicturesButNoOverview() throws IOException {
    String kept = aiffChunk("MARK", "\0\0") + aiffChunk("ID3 ", "ID3");
    Path file =
        Bytes.aiffWith(SOUND.write(folder.resolve("in.aiff")), aiffChunk("LGWV", "ab") + kept);
    Path wav = folder.resolve("out.wav");
    Sound before = Sound.read(file);
    panlens("render", file, file);
    panlens("render", file, wav);

    assertThat(Bytes.of(file)).endsWith(kept).doesNotContain("LGWV");
    assertThat(numbers(file).order(BIG_ENDIAN).getInt(4)).isEqualTo(Files.size(file) - 8);
    assertThat(Sound.read(file).left).containsExactly(before.left);
    assertThat(Bytes.of(wav)).doesNotContain("MARK");
  }

  private Path wavWith(String chunks) throws IOException {
    return Bytes.wavWith(SOUND.write(folder.resolve("in.wav")), chunks);
  }

  private static ByteBuffer numbers(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(LITTLE_ENDIAN);
  }
}

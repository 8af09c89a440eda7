package org.panlens.cli.audio;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WavChunksTest {
  private static final String MARKERS = chunk("cue ", "\0\0\0\0") + chunk("LIST", "adtl");
  private static final String NOTES = chunk("iXML", "<BWFXML/>");

  /** Of an odd number of bytes. */
  private static final Sound SOUND = Sound.noise(101, 1, Encoding.PCM_24);

  @TempDir Path folder;

  @Test
  void aRenderInPlaceKeepsMarkersAndNotesButNoChecksum() throws IOException {
    Path file = wavWith(MARKERS + chunk("MD5 ", "0123456789abcdef") + NOTES);
    panlens("render", file, file);

    assertThat(text(file)).endsWith(MARKERS + NOTES).doesNotContain("MD5 ");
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

    assertThat(text(large)).startsWith("RF64");
    assertThat(numbers(large).getLong(20)).isEqualTo(Files.size(large) - 8);
    assertThat(text(back)).startsWith("RIFF").endsWith(NOTES);
  }

  @Test
  void aChunkThatIsCutShortIsLeftOut() throws IOException {
    Path out = folder.resolve("out.wav");
    panlens("render", wavWith(MARKERS + NOTES.substring(0, 12)), out);
    assertThat(text(out)).endsWith(MARKERS);
  }

  @Test
  void anotherKindOfFileGetsNone() throws IOException {
    Path out = folder.resolve("out.aiff");
    panlens("render", wavWith(NOTES), out);
    assertThat(text(out)).startsWith("FORM").doesNotContain("iXML");
  }

  private Path wavWith(String chunks) throws IOException {
    Path file = SOUND.write(folder.resolve("in.wav"));
    String plain = text(file);
    byte[] bytes = (plain + "\0".repeat(plain.length() % 2) + chunks).getBytes(ISO_8859_1);
    ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).putInt(4, bytes.length - 8);
    return Files.write(file, bytes);
  }

  private static String chunk(String id, String body) {
    return id + (char) body.length() + "\0\0\0" + body + "\0".repeat(body.length() % 2);
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1);
  }

  private static ByteBuffer numbers(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(LITTLE_ENDIAN);
  }
}

package org.panlens.cli.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.audio.Bytes.flacBlock;
import static org.panlens.audio.Bytes.flacText;
import static org.panlens.audio.Bytes.little;
import static org.panlens.audio.Bytes.wavChunk;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.Bytes;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;

class TagsTest {
  private static final Sound SOUND = Sound.noise(5000, 2, Encoding.PCM_16);

  @TempDir Path folder;

  @Test
  void aTitleIsWrittenInEachKindOfFilesOwnEncoding() throws IOException {
    for (String title : new String[] {"Björk", utf8("Björk")}) {
      Path in = wavWith(info(wavChunk("INAM", title + "\0")));
      assertThat(rendered(in, "flac")).contains("TITLE=" + utf8("Björk"));
      assertThat(rendered(in, "ogg")).contains("TITLE=" + utf8("Björk"));
      assertThat(rendered(in, "caf")).contains(utf8("Björk"));
      assertThat(rendered(in, "mp3")).contains("\3" + utf8("Björk"));
      assertThat(rendered(in, "aiff")).contains(utf8("Björk"));
    }
  }

  @Test
  void aCharacterThatFlacForbidsIsReplaced() throws IOException {
    Path in = wavWith(info(wavChunk("INAM", utf8("a" + (char) 0xFFFF + "b\0"))));
    assertThat(rendered(in, "flac")).contains("TITLE=a?b");
  }

  @Test
  void theLongestTagsLeaveAFileReadable() throws IOException {
    String text = utf8("a" + "é".repeat(30_000));
    String names = "title copyright software artist comment date album license tracknumber genre";
    String fields =
        Stream.of(names.split(" ")).map(name -> flacText(name + "=" + text)).collect(joining());
    Path in =
        Bytes.flacWith(
            SOUND.write(folder.resolve("in.flac")),
            flacBlock(4, flacText("") + little(10) + fields));
    for (String kind : new String[] {"wav", "rf64", "aiff", "caf"}) {
      assertThat(rendered(in, kind)).contains(text);
    }
    assertThat(rendered(in, "ogg")).contains("title=" + text);
  }

  @Test
  void aWavFileKeepsEveryFieldOnce() throws IOException {
    String fields =
        Stream.of("INAM", "IENG", "ISRC").map(id -> wavChunk(id, "x\0")).collect(joining());
    assertThat(rendered(wavWith(info(fields)), "wav"))
        .endsWith(info(fields))
        .containsOnlyOnce("INAM");
  }

  @Test
  void aLongCodingHistoryIsKept() throws IOException {
    String history = "A=PCM,F=44100,W=16,M=stereo,T=one more pass\r\n".repeat(100);
    assertThat(rendered(wavWith(wavChunk("bext", "\0".repeat(602) + history)), "wav"))
        .contains(history);
  }

  private String rendered(Path in, String kind) throws IOException {
    Path out = folder.resolve("out." + kind);
    Files.deleteIfExists(out);
    panlens("render", in, out);
    assertThat(Sound.read(out).left.length).as(kind).isEqualTo(SOUND.left.length);
    return Bytes.of(out);
  }

  private Path wavWith(String chunks) throws IOException {
    return Bytes.wavWith(SOUND.write(folder.resolve("in.wav")), chunks);
  }

  private static String info(String fields) {
    return wavChunk("LIST", "INFO" + fields);
  }

  private static String utf8(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}

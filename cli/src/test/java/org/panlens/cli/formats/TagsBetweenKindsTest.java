package org.panlens.cli.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Run.panlens;
import static org.panlens.cli.Tools.probe;
import static org.panlens.cli.Tools.sh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jaudiotagger.audio.AudioFile;
import org.jaudiotagger.audio.AudioFileIO;
import org.jaudiotagger.tag.FieldKey;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.audio.Bytes;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;

/** ffmpeg writes the tags, and ffprobe reads them. */
class TagsBetweenKindsTest {
  private static final int FRAMES = 24_000;
  private static final String TAGS =
      " -metadata title=Песня -metadata artist=Café -metadata album_artist=A -metadata disc=1/2"
          + " -metadata track=3/12 -metadata composer=Ёж -metadata genre=Rock -metadata date=1999"
          + " -metadata comment='a=b;c' -metadata lyrics=$'la\\nли' ";

  /** Too large for one Ogg page, and for ASF's small objects. */
  private static final String COVER =
      " -i cover.png -map 0 -map 1 -c:v copy -disposition:v attached_pic ";

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheSong() {
    Tools.music(48_000, FRAMES).write(folder.resolve("s.wav"));
    sh(folder, "ff -f lavfi -i color=s=200x200,noise=alls=99 -frames 1 cover.png");
    sh(
        folder,
        "ff -i s.wav"
            + COVER
            + TAGS
            + "-metadata TBPM=120 -metadata TKEY=Am -metadata MyOwn=mine"
            + " -metadata REPLAYGAIN_TRACK_GAIN=-6dB -id3v2_version 3 t.mp3");
  }

  /** There and back, so that each kind is written and read. */
  @ParameterizedTest
  @ValueSource(
      strings = {"mp3", "flac", "ogg", "opus", "m4a", "aac", "wma", "wav", "rf64", "aiff", "mka"})
  void everyFieldAndTheCoverSurvive(String kind) {
    Path there = rendered(folder.resolve("t.mp3"), "there." + kind);
    Path again = rendered(there, "again." + kind);
    Path back = rendered(again, "back.flac");

    assertThat(tagsOf(again))
        .contains(
            "=песня", "=café", "album_artist=a\n", "disc=1/2", "=3/12", "composer=ёж", "=rock")
        .contains("=1999", "=a=b;c", "=la\nли", "=120", "=am", "myown=mine")
        .doesNotContain("replaygain");
    assertThat(tagsOf(back))
        .contains(
            "title=песня", "artist=café", "album_artist=a\n", "disc=1/2", "track=3/12", "date=1999")
        .contains(
            "composer=ёж",
            "genre=rock",
            "comment=a=b;c",
            "lyrics=la\nли",
            "bpm=120",
            "key=am",
            "myown=mine");
    if (!kind.equals("wma")) { // ffmpeg reads no cover of this size there
      assertHasTheCover(again);
    }
    assertHasTheCover(back);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flac", "m4a", "mp3"})
  void whatFfmpegWroteGetsId3sOwnFrames(String kind) throws IOException {
    sh(folder, "ff -i s.wav" + COVER + TAGS + "f." + kind);
    Path out = rendered(rendered(folder.resolve("f." + kind), "f.ogg"), "out.mp3");
    assertThat(Bytes.of(out)).contains("TIT2", "TPE2", "TPOS", "TCOM", "USLT", "COMM", "APIC");
    assertThat(tagsOf(out)).contains("title=песня", "track=3/12", "comment=a=b;c");
    assertHasTheCover(out);
  }

  @Test
  void whatHasNoPlaceIsNamed() {
    Path in = folder.resolve("t.mp3");
    assertThat(panlens("render", in, folder.resolve("a.caf")).err())
        .endsWith("has no place for the cover\n");
    assertThat(tagsOf(folder.resolve("a.caf"))).contains("title=песня", "bpm=120");
    assertThat(panlens("render", in, folder.resolve("a.w64")).err())
        .contains("has no place for ALBUMARTIST, ARTIST");
    assertThat(panlens("render", in, folder.resolve("a.webm")).err())
        .endsWith("has no place for the cover\n");
  }

  @Test
  void chaptersStayInTheirKindAndAreMissedInAnother() {
    sh(
        folder,
        "printf ';FFMETADATA1\\n[CHAPTER]\\nTIMEBASE=1/10\\nSTART=0\\nEND=4\\ntitle=Eins\\n' >c.txt;"
            + " ff -i s.wav -i c.txt c.mp3 c.m4a");
    for (String kind : new String[] {"mp3", "m4a"}) {
      Path in = folder.resolve("c." + kind);
      assertThat(probe(rendered(in, "d." + kind), "chapter_tags")).contains("Eins");
      assertThat(panlens("render", in, folder.resolve("d.flac")).err())
          .contains("no place for the chapters");
    }
  }

  @Test
  void theTagsAtTheEndOfAnMp3AreRead() throws IOException {
    sh(folder, "ff -i s.wav -id3v2_version 0 old.mp3");
    Path in = folder.resolve("old.mp3");
    String item = Bytes.little(7) + Bytes.little(0) + "Composer\0Bob\0Eve";
    String ape =
        item
            + "APETAGEX"
            + Bytes.little(2000)
            + Bytes.little(32 + item.length())
            + Bytes.little(1)
            + "\0".repeat(12);
    Bytes.write(in, Bytes.of(in) + ape + "TAGCafé" + "\0".repeat(120) + "\21");
    Path out = rendered(in, "new.mp3");
    assertThat(tagsOf(out)).contains("title=café", "genre=rock", "composer=bob");
    assertThat(tagsOf(rendered(out, "new.flac"))).contains("composer=bob;eve");
  }

  /** As Picard, Mp3tag and foobar2000 write them: one item, with a box for each value. */
  @Test
  void severalValuesOfAnM4aFieldAllSurvive() throws IOException {
    String artists = box("©ART", text("Ann") + text("Bob"));
    String genres = box("©gen", text("Ska") + text("Dub"));
    String moods =
        box(
            "----",
            box("mean", "\0\0\0\0com.apple.iTunes")
                + box("name", "\0\0\0\0MOOD")
                + text("up")
                + text("warm"));
    String items = artists + genres + moods;
    // A title makes room, so that no size changes.
    String filler = "x".repeat(items.length() - box("©nam", text("")).length());
    sh(folder, "ff -i s.wav -metadata title=" + filler + " many.m4a");
    Path in = folder.resolve("many.m4a");
    Bytes.write(in, Bytes.of(in).replace(box("©nam", text(filler)), items));

    Path flac = rendered(in, "many.flac");
    assertThat(tagsOf(flac)).contains("artist=ann;bob\n", "genre=ska;dub\n", "mood=up;warm\n");
    assertThat(panlens("render", in, folder.resolve("many.mov")).err()).endsWith("for MOOD\n");
    assertThat(tagsOf(folder.resolve("many.mov"))).contains("artist=ann; bob\n");
    assertThat(Bytes.of(rendered(in, "kept.m4a"))).contains(artists, genres, moods);
    assertThat(Bytes.of(rendered(flac, "made.m4a"))).contains(artists, genres, moods);
  }

  @Test
  void severalValuesOfAWmaFieldAllSurvive() throws Exception {
    sh(folder, "ff -i s.wav -metadata genre=Ska many.wma");
    Path in = folder.resolve("many.wma");
    AudioFile file = AudioFileIO.read(in.toFile());
    file.getTag().addField(FieldKey.GENRE, "Dub");
    file.commit();
    assertThat(tagsOf(rendered(in, "wma.flac"))).contains("genre=ska;dub\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mov", "mkv"})
  void aBackslashAtTheEndOfATagLeavesTheNextAlone(String kind) {
    sh(
        folder,
        "ff -i s.wav -metadata title='C:\\' -metadata artist='AC\\' -metadata genre='#=;\\' b.flac");
    assertThat(tagsOf(rendered(folder.resolve("b.flac"), "b." + kind)))
        .contains("title=c:\\\n", "artist=ac\\\n", "genre=#=;\\\n");
  }

  private static String box(String name, String body) {
    return Bytes.big(8 + body.length()) + name + body;
  }

  private static String text(String value) {
    return box("data", Bytes.big(1) + Bytes.big(0) + value);
  }

  private static Path rendered(Path in, String name) {
    Run run = panlens("render", in, folder.resolve(name));
    assertThat(run.err()).doesNotContain("no place");
    assertThat(run.status()).as(run.err()).isZero();
    return folder.resolve(name);
  }

  private static String tagsOf(Path file) {
    return probe(file, "format_tags:stream_tags").toLowerCase(Locale.ROOT) + "\n";
  }

  /** Decoding the sound as well shows that the tags did it no harm. */
  private static void assertHasTheCover(Path file) {
    String script =
        "ff -xerror -i %s -map 0:v -c copy -f image2pipe got.png -map 0:a -f s16le - | wc -c; cmp got.png cover.png";
    assertThat(Integer.parseInt(sh(folder, script.formatted(file.getFileName()))))
        .isGreaterThanOrEqualTo(4 * FRAMES);
  }
}

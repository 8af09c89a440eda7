package org.panlens.cli.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.cli.Run.panlens;
import static org.panlens.cli.Tools.sh;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.Bytes;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.audio.layout.Layout;
import org.panlens.audio.tags.TagFormat;
import org.panlens.audio.tags.Tags;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;

/** No sound is left unread without an error or a warning. */
class WholeLengthTest {
  private static final int FRAMES = 96_000;

  @TempDir Path folder;
  private Path out;

  /** Its quiet half makes a guess from the bit rate wrong. */
  @BeforeEach
  void writeTheSong() {
    Sound song = Tools.music(48_000, FRAMES);
    for (int n = FRAMES / 2; n < FRAMES; n++) {
      song.left[n] = song.right[n] = 0.1f * (float) Math.sin(0.05 * n);
    }
    song.write(folder.resolve("s.wav"));
    out = folder.resolve("out.wav");
  }

  /** A name, and how ffmpeg makes it; through a pipe, its header cannot be finished. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.wav; -c:a pcm_s24le a.wav
          a.wav; -c:a adpcm_ms a.wav
          a.wav; -c:a libmp3lame -q:a 2 a.wav
          a.wav; -c:a pcm_f32le -f wav - | cat >a.wav
          a.wav; -c:a adpcm_ima_wav -f wav - | cat >a.wav
          a.wav; -rf64 always a.wav
          a.w64; a.w64
          a.aiff; a.aiff
          a.caf; a.caf
          a.caf; -f caf - | cat >a.caf
          a.caf; -c:a alac a.caf
          a.au; -f au - | cat >a.au
          a.sf; -f ircam a.sf
          a.flac; a.flac
          a.flac; -f flac - | cat >a.flac
          a.oga; -c:a flac a.oga
          a.ogg; a.ogg
          a.opus; a.opus
          a.mp3; a.mp3
          a.mp3; -q:a 2 -f mp3 - | cat >a.mp3
          a.mp3; -q:a 4 -ar 22050 -ac 1 -write_xing 0 -id3v2_version 0 a.mp3
          a.mp2; a.mp2
          a.m4a; a.m4a
          a.m4a; -c:a alac a.m4a
          a.aac; a.aac
          a.wma; a.wma
          a.ac3; a.ac3
          a.wv; a.wv
          a.webm; -f webm - | cat >a.webm
          a.ts; a.ts
          """)
  void everyKindDecodesAsInFfmpeg(String name, String how) {
    sh(folder, "ff -i s.wav " + how);
    float[] expected = Tools.left(folder.resolve(name));
    try (AudioReader reader = AudioReader.open(folder.resolve(name))) {
      float[] left = new float[2 * FRAMES];
      assertThat(reader.read(left, new float[left.length], left.length)).isEqualTo(expected.length);
      assertThat(reader.format().frames()).isIn(AudioFormat.UNKNOWN_LENGTH, (long) expected.length);
      assertThat(reader.warnings()).isEmpty();
      assertThat(Arrays.copyOf(left, expected.length)).containsExactly(expected, within(0.02f));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp3", "ogg", "opus", "flac", "wav", "aiff"})
  void joinedFilesGiveEveryPart(String kind) {
    sh(folder, "ff -i s.wav -metadata title=A a.%1$s; cat a.%1$s a.%1$s >two.%1$s".formatted(kind));
    float[] one = Sound.read(folder.resolve("a." + kind)).left;

    assertThat(panlens("render", folder.resolve("two." + kind), out, "--float"))
        .isEqualTo(new Run(0, "", ""));
    float[] two = Sound.read(out).left;
    assertThat(two.length).isEqualTo(2 * FRAMES);
    assertThat(Arrays.copyOfRange(two, FRAMES, 2 * FRAMES)).isEqualTo(one);
  }

  @Test
  void framesBeyondAnMp3sOwnCountAreRead() {
    sh(
        folder,
        "ff -i s.wav a.mp3; ff -i s.wav -write_xing 0 -id3v2_version 0 b.mp3; cat ?.mp3 >ab.mp3");
    int expected = Tools.left(folder.resolve("ab.mp3")).length;
    assertThat(Sound.read(folder.resolve("ab.mp3")).left.length)
        .isBetween(expected, expected + 2304);
  }

  @Test
  void framesBehindOtherBytesAndAFlacPastItsOwnLengthAreRead() throws IOException {
    sh(folder, "ff -i s.wav a.mp3 a.flac");
    Path mp3 = folder.resolve("a.mp3");
    Path flac = folder.resolve("a.flac");
    Bytes.write(mp3, "junk".repeat(99) + Bytes.of(mp3));
    Bytes.write(
        flac, Bytes.of(flac).substring(0, 22) + Bytes.big(4096) + Bytes.of(flac).substring(26));
    assertThat(Sound.read(mp3).left.length).isEqualTo(FRAMES);
    assertThat(Sound.read(flac).left.length).isEqualTo(FRAMES);
  }

  @Test
  void aMonoPartAmongStereoOnesIsCentredAndAnotherRateIsRefused() {
    sh(
        folder,
        "ff -i s.wav a.ogg -ac 1 m.ogg -ar 44100 r.ogg; cat m.ogg a.ogg >ma.ogg; cat a.ogg r.ogg >ar.ogg");
    Sound joined = Sound.read(folder.resolve("ma.ogg"));
    assertThat(joined.format).isEqualTo(new AudioFormat(48_000, 2, Encoding.VORBIS, 2 * FRAMES));
    assertThat(Arrays.copyOf(joined.right, FRAMES))
        .isEqualTo(Sound.read(folder.resolve("m.ogg")).left);
    assertThat(panlens("render", folder.resolve("ar.ogg"), out).err())
        .contains("changes from 48000 Hz to 44100 Hz after 2 s");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "36, 0", "-1, -1", "1036, 2147479552"})
  void aWavWhoseSizesWereNeverFilledInIsReadWhole(int fileSize, int dataSize) throws IOException {
    Path in = folder.resolve("s.wav");
    float[] expected = Sound.read(in).left;
    setSizes(in, fileSize, dataSize);

    assertThat(panlens("render", in, in)).isEqualTo(new Run(0, "", ""));
    assertThat(Sound.read(in).left).isEqualTo(expected);
  }

  /** ffmpeg cannot read these itself. */
  @ParameterizedTest
  @ValueSource(strings = {"wav -rf64 always", "w64", "aiff"})
  void whatFfmpegSentDownAPipeIsReadWhole(String kind) {
    sh(folder, "ff -i s.wav -f " + kind + " - | cat >a");
    assertThat(Sound.read(folder.resolve("a")).left)
        .isEqualTo(Sound.read(folder.resolve("s.wav")).left);
  }

  /** The file is sparse. A size that wrapped is told by the chunk that follows the samples. */
  @ParameterizedTest
  @CsvSource({"-1, ''", "2147479552, ''", "384000, JUNK"})
  void aWavPast4GigabytesHasItsTrueLength(int dataSize, String trailer) throws IOException {
    Path in = folder.resolve("s.wav");
    setSizes(in, -1, dataSize);
    try (RandomAccessFile file = new RandomAccessFile(in.toFile(), "rw")) {
      file.seek(file.length() + (1L << 32) - 4);
      file.writeInt(0x01020304);
      file.writeBytes(trailer.isEmpty() ? "" : Bytes.wavChunk(trailer, "ab"));
    }
    try (AudioReader reader = AudioReader.open(in)) {
      assertThat(reader.format().frames()).isEqualTo(FRAMES + (1L << 30));
      assertThat(reader.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"flac", "wav", "ogg", "mp3"})
  void looseTagsAndPaddingAreNoDamage(String kind) throws IOException {
    sh(folder, "ff -i s.wav a." + kind);
    Path in = folder.resolve("a." + kind);
    String ape = "APETAGEX" + Bytes.little(2000) + Bytes.little(32) + "\0".repeat(16);
    String plain = Bytes.of(in);
    for (String trailer :
        new String[] {"TAG" + "x".repeat(125), ape + "TAG" + "x".repeat(125), "\0".repeat(3000)}) {
      Bytes.write(in, "ID3\3\0\0\0\0\0\20" + "\0".repeat(16) + plain + trailer);
      assertThat(panlens("render", in, out)).isEqualTo(new Run(0, "", ""));
      assertThat(Sound.read(out).left.length).isEqualTo(FRAMES);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.wav, -rf64 always",
    "a.w64, ''",
    "a.aiff, ''",
    "a.caf, ''",
    "a.au, ''",
    "a.ogg, -page_duration 100000",
    "a.opus, -page_duration 100000",
    "a.mp3, ''",
    "a.mp3, -write_xing 0",
    "a.m4a, -movflags faststart",
    "a.mka, ''",
    "a.wma, ''"
  })
  void aCutFileIsRenderedWithAWarning(String name, String options) {
    sh(
        folder,
        "ff -i s.wav %s %2$s; truncate -s $(($(stat -c %%s %2$s) / 2 + 7)) %2$s"
            .formatted(options, name));
    Run run = panlens("render", folder.resolve(name), out);
    assertThat(run.err()).containsPattern("warning: .*(shorter than its header says|cut short)");
    assertThat(Sound.read(out).left.length).isBetween(FRAMES / 10, FRAMES * 3 / 4);
  }

  /** ffmpeg logs the missing track as an error. */
  @Test
  void anErrorThatLosesNoSoundIsNoDamage() throws IOException {
    sh(
        folder,
        "printf ';FFMETADATA1\\n[CHAPTER]\\nTIMEBASE=1/10\\nSTART=0\\nEND=4\\n' >c.txt; ff -i s.wav -i c.txt a.m4a");
    Path in = folder.resolve("a.m4a");
    Bytes.write(in, Bytes.of(in).replace("chap" + Bytes.big(2), "chap" + Bytes.big(9)));
    assertThat(sh(folder, "ff -i a.m4a -f null - 2>&1")).contains("chapter track not found");
    try (AudioReader reader = AudioReader.open(in)) {
      reader.read(new float[2 * FRAMES], new float[2 * FRAMES], 2 * FRAMES);
      assertThat(reader.warnings()).isEmpty();
    }
  }

  @Test
  void aLimitOnTheSizeOfFfmpegsFileIsNamed() {
    Run run = Tools.withPanlens(folder, "ulimit -f 200; panlens render s.wav a.m4a --bits 24");
    assertThat(run.err()).contains("cannot write a.m4a", "too large", "limit").hasLineCount(1);
    assertThat(sh(folder, "ls -A")).isEqualTo("s.wav");
  }

  @Test
  void everyCommandWarnsOfACutFile() {
    sh(folder, "ff -i s.wav -rf64 always a.wav; cp s.wav b.wav; truncate -s 200000 a.wav");
    Path cut = folder.resolve("a.wav");
    Path side = folder.resolve("a.plside");
    assertThat(panlens("analyze", cut).err()).contains("a.wav is shorter");
    assertThat(
            panlens(
                    "pack",
                    cut,
                    folder.resolve("b.wav"),
                    "--mix",
                    out,
                    "--side",
                    side,
                    "--gain",
                    -6)
                .err())
        .containsOnlyOnce("a.wav is shorter");
    sh(folder, "truncate -s 400000 out.wav");
    assertThat(panlens("unpack", out, "--side", side, "--to", folder.resolve("stems")).err())
        .contains("out.wav is shorter");
  }

  @Test
  void anInputWithUnreadSoundIsNotReplaced() throws IOException {
    Path in = folder.resolve("s.wav");
    setSizes(in, 100_036, 100_000);
    byte[] before = Files.readAllBytes(in);

    assertThat(panlens("render", in, out).err()).contains("284000 bytes", "not read");
    assertThat(panlens("render", in, in).status()).isOne();
    assertThat(in).hasBinaryContent(before);
  }

  @Test
  void aPipeIsReadPastAnOpenSizeAndWarnsOfAFalseOne() throws IOException {
    setSizes(folder.resolve("s.wav"), 36, 0);
    assertThat(Tools.withPanlens(folder, "cat s.wav | panlens render - out.wav"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Sound.read(out).left.length).isEqualTo(FRAMES);
    setSizes(folder.resolve("s.wav"), 100_036, 100_000);
    assertThat(Tools.withPanlens(folder, "panlens render <(cat s.wav) out.wav").err())
        .contains("284000 bytes");
  }

  /** Whatever is done to the middle of a file, a result that is short says so. */
  @ParameterizedTest
  @ValueSource(strings = {"mp3", "ogg", "opus", "flac"})
  void damageNeverPassesInSilence(String kind) throws IOException {
    sh(folder, "ff -i s.wav -page_duration 100000 a." + kind);
    String whole = Bytes.of(folder.resolve("a." + kind));
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      int at = random.nextInt(whole.length() / 4, whole.length() * 3 / 4);
      int size = random.nextInt(1, whole.length() / 8);
      String filler =
          trial % 3 == 0 ? "" : Character.toString(trial % 3 == 1 ? 0 : 0xFF).repeat(size);
      Path in =
          Bytes.write(
              folder.resolve("b." + kind),
              whole.substring(0, at) + filler + whole.substring(at + size));
      try (AudioReader reader = AudioReader.open(in)) {
        int read = reader.read(new float[2 * FRAMES], new float[2 * FRAMES], 2 * FRAMES);
        assertThat(read >= FRAMES - 1152 || !reader.warnings().isEmpty())
            .as("trial " + trial)
            .isTrue();
      } catch (PanlensException e) {
        assertThat(e).hasMessageContaining("b." + kind);
      }
    }
  }

  @Test
  @Timeout(120)
  void anyHeaderIsWalkedToAnEnd() throws IOException {
    sh(
        folder,
        "ff -i s.wav -t 0.2 -metadata title=A a.wav -t 0.2 a.w64 -t 0.2 a.aiff -t 0.2 a.caf -t 0.2 a.flac -t 0.2 a.ogg -t 0.2 a.mp3");
    Random random = new Random(4);
    for (String kind : "wav w64 aiff caf flac ogg mp3".split(" ", -1)) {
      byte[] whole = Files.readAllBytes(folder.resolve("a." + kind));
      for (int trial = 0; trial < 500; trial++) {
        byte[] bytes =
            Arrays.copyOf(whole, random.nextBoolean() ? whole.length : random.nextInt(1, 400));
        for (int n = 0; n < 4; n++) {
          bytes[random.nextInt(Math.min(bytes.length, 130))] =
              (byte) (random.nextBoolean() ? -1 : random.nextInt());
        }
        var file = org.panlens.audio.layout.FileBytes.of(bytes);
        Tags.read(file).addTo(out, TagFormat.NONE, false);
        assertThat(Layout.of(file, true).segments())
            .isNotEmpty()
            .allMatch(
                part ->
                    part.ranges().stream()
                        .allMatch(
                            s -> 0 <= s.from() && s.from() <= s.to() && s.to() <= bytes.length));
      }
    }
  }

  private static void setSizes(Path wav, int fileSize, int dataSize) throws IOException {
    String bytes = Bytes.of(wav);
    Bytes.write(
        wav,
        "RIFF"
            + Bytes.little(fileSize)
            + bytes.substring(8, 40)
            + Bytes.little(dataSize)
            + bytes.substring(44));
  }
}

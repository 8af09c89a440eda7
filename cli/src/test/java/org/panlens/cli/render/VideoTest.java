package org.panlens.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.cli.Run.panlens;
import static org.panlens.cli.Tools.probe;
import static org.panlens.cli.Tools.sh;
import static org.panlens.cli.Tools.soundAfterPicture;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;
import org.panlens.cli.Tools;

class VideoTest {
  private static final int RATE = 48_000;

  @TempDir static Path folder;

  @BeforeAll
  static void writeThePieces() {
    Tools.music(RATE, RATE).write(folder.resolve("s.wav"));
    sh(
        folder,
        """
        ff -f lavfi -i testsrc=d=1:s=64x48:r=10 -pix_fmt yuv420p v.mp4 -pix_fmt yuv420p -c:v libvpx v.webm
        printf '1\\n00:00:00,200 --> 00:00:00,600\\nHallo\\n' >s.srt
        printf ';FFMETADATA1\\ntitle=Film\\n[CHAPTER]\\nTIMEBASE=1/10\\nSTART=0\\nEND=9\\ntitle=Eins\\n' >c.txt
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "mp4, mp4, aac, 0, aac",
    "mp4, mp4, aac, 0.3, aac",
    "mov, mov, pcm_s16le, 0.1, pcm_s16le",
    "mkv, mkv, aac, 0, aac",
    "mkv, mkv, ac3, 0.2, ac3",
    "webm, webm, libopus, 0, opus",
    "webm, webm, libvorbis, 0, vorbis",
    "mp4, mkv, aac, 0, ''",
    "mkv, mp4, flac, 0, flac"
  })
  void theSoundKeepsItsTimeToTheSample(
      String from, String to, String codec, double delay, String written) {
    Path in = folder.resolve("in." + from);
    Path out = folder.resolve("out." + to);
    sh(
        folder,
        "ff -i v.%s -itsoffset %s -i s.wav -c:v copy -c:a %s in.%s"
            .formatted(from.equals("webm") ? "webm" : "mp4", delay, codec, from));

    assertThat(panlens("render", in, out, "--set", "output.gain=-6")).isEqualTo(new Run(0, "", ""));
    float[] before = Tools.left(in);
    float[] after = Tools.left(out);
    assertThat(Tools.lag(after, before, 20_000)).isZero();
    assertThat(after.length).isBetween(before.length, before.length + 2048);
    assertThat(soundAfterPicture(out)).isCloseTo(soundAfterPicture(in), within(0.5 / RATE));
    assertThat(probe(out, "stream=codec_name")).endsWith(written);
  }

  @ParameterizedTest
  @CsvSource({"mp4, mov_text", "mkv, ass"})
  void allElseIsUntouched(String kind, String subtitles) {
    Path in = folder.resolve("all." + kind);
    Path out = folder.resolve("kept." + kind);
    sh(
        folder,
        ("ff -i v.mp4 -i s.wav -i s.srt -i c.txt -map 0 -map 1 -map 1 -map 2 -map_metadata 3 -c:v copy -c:a aac -c:s %s"
                + " -metadata:s:a:0 language=deu -metadata:s:a:1 language=fra -disposition:a:0 0 -disposition:a:1 default all.%s")
            .formatted(subtitles, kind));

    assertThat(panlens("render", in, out, "--set", "output.gain=-20").err())
        .contains("has 2 sound tracks, and number 2 was taken")
        .hasLineCount(1);
    String packets =
        "ff -i %s -map 0:v -map 0:a:0 -map 0:s -c copy -f framecrc - | grep -v '^#' | cut -d, -f1,3,5,6 | sort";
    assertThat(sh(folder, packets.formatted(out))).isEqualTo(sh(folder, packets.formatted(in)));
    String facts =
        "stream=codec_name:stream_tags=language:stream_disposition=default:chapter=start_time,end_time:chapter_tags:format_tags=title";
    assertThat(probe(out, facts)).contains("Eins", "Film", "fra").isEqualTo(probe(in, facts));
    assertThat(Tools.left(out, 1)[30_000]).isCloseTo(Tools.left(in, 1)[30_000] / 10, within(0.01f));
    assertThat(panlens("analyze", in, "--track", 3).err()).contains("no sound track 3, only 2");
  }

  @Test
  void aHoleInTheSoundStaysAHole() {
    sh(
        folder,
        "ff -i v.mp4 -i s.wav -c:v copy -c:a pcm_s16le -af 'asetpts=PTS+gte(T\\,0.4)*0.25/TB' hole.mkv");
    assertThat(Sound.read(folder.resolve("hole.mkv")).left.length)
        .isCloseTo(RATE * 5 / 4, within(RATE / 1000));
  }

  @Test
  void aPictureThatTheKindCannotHoldIsRefused() {
    sh(folder, "ff -i v.mp4 -i s.wav -c:v copy h264.mp4");
    Run run = panlens("render", folder.resolve("h264.mp4"), folder.resolve("h264.webm"));
    assertThat(run.err()).contains("cannot write", ".mkv").hasLineCount(1);
    assertThat(folder.resolve("h264.webm")).doesNotExist();
    assertThat(panlens("analyze", folder.resolve("v.mp4")).err()).contains("it has no sound");
  }

  /** ITU-R BS.775: the centre and the surround at -3 dB, and no LFE. */
  @ParameterizedTest
  @CsvSource({"wav, pcm_f32le", "mka, flac"})
  void surroundIsRefusedOrFolded(String kind, String codec) {
    Path in = folder.resolve("six." + kind);
    Path out = folder.resolve("two.wav");
    sh(
        folder,
        "ff -f lavfi -i 'aevalsrc=0.1|0.2|0.3|0.9|0.4|0.5:c=5.1:d=0.1' -c:a "
            + codec
            + " six."
            + kind);

    assertThat(panlens("render", in, out).err()).contains("has 6 channels", "--downmix");
    assertThat(panlens("render", in, out, "--downmix").status()).isZero();
    double half = Math.sqrt(0.5);
    assertThat((double) Sound.read(out).left[99])
        .isCloseTo((0.1 + half * 0.7) / (1 + 2 * half), within(1e-4));
    assertThat((double) Sound.read(out).right[99])
        .isCloseTo((0.2 + half * 0.8) / (1 + 2 * half), within(1e-4));
  }
}

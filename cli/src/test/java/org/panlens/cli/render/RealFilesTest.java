package org.panlens.cli.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;

/** Files as real tools write them. */
class RealFilesTest {
  private static final Path FORMATS = Path.of(System.getProperty("panlens.data"), "formats");

  @TempDir Path folder;

  @BeforeEach
  void needTheFiles() {
    assumeTrue(Files.isDirectory(FORMATS), "there are no sample files at " + FORMATS);
  }

  @Test
  void eachRendersRightOrIsRefusedForItsChannels() throws IOException {
    List<String> rows = Files.readAllLines(FORMATS.resolve("expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Path in = FORMATS.resolve(cells[0]);
      Path out = folder.resolve(cells[0] + ".wav");
      int channels = Integer.parseInt(cells[2]);
      Run run = panlens("render", in, out);
      if (channels > 2) {
        assertThat(run.err()).contains("has " + channels + " channels");
        assertThat(out).doesNotExist();
        continue;
      }
      Sound sound = Sound.read(out);
      Encoding stored = Sound.read(in).format.encoding();
      Encoding wanted =
          stored.isLossy() ? Encoding.FLOAT : stored == Encoding.PCM_S8 ? Encoding.PCM_U8 : stored;
      assertThat(run.err()).as(row).doesNotContain("shorter", "clips");
      assertThat(sound.format)
          .as(row)
          .isEqualTo(
              new AudioFormat(
                  Integer.parseInt(cells[1]), channels, wanted, Long.parseLong(cells[3])));
      assertThat(sound.rms()).as(row).isCloseTo(Double.parseDouble(cells[4]), within(2e-6));
    }
  }

  @Test
  void aBroadcastWaveKeepsItsDescriptionAndTimeStamp() throws IOException {
    Path in = FORMATS.resolve("wav_s24_stereo_bwf_sounddevices.wav");
    panlens("render", in, folder.resolve("out.wav"));
    assertThat(broadcastFields(folder.resolve("out.wav"))).isEqualTo(broadcastFields(in));
  }

  /** EBU Tech 3285: description, originator, reference, date, time and time stamp. */
  private static String broadcastFields(Path file) throws IOException {
    String bytes = Files.readString(file, ISO_8859_1);
    int start = bytes.indexOf("bext") + 8;
    return bytes.substring(start, start + 346);
  }
}

package org.panlens.cli.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.audio.Bytes.big;
import static org.panlens.audio.Bytes.flacBlock;
import static org.panlens.audio.Bytes.flacText;
import static org.panlens.audio.Bytes.little;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.Bytes;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;

class FlacBlocksTest {
  private static final String ISRC = "ISRC=DEA012600001";
  private static final String NOT_UTF_8 = "ARTIST=Björk";
  private static final String FIELDS = little(2) + flacText(ISRC) + flacText(NOT_UTF_8);

  /** A front cover: its type, media type and description, four sizes, and the data. */
  private static final String COVER =
      flacBlock(6, big(3) + big(9) + "image/png" + big(0) + big(0).repeat(4) + big(3) + "PNG");

  /** Long enough to be moved in several pieces. */
  private static final Sound SOUND = Sound.noise(400_000, 2, Encoding.PCM_24);

  @TempDir Path folder;

  @Test
  void aRenderInPlaceKeepsEveryFieldAndPicture() throws IOException {
    Path file = flacWith(COVER + flacBlock(4, flacText("old encoder") + FIELDS));
    Sound before = Sound.read(file);
    panlens("render", file, file);

    assertThat(head(file)).contains(FIELDS + COVER, "libFLAC").doesNotContain("old encoder");
    assertThat(Files.size(file)).isGreaterThan(2 << 20);
    Sound after = Sound.read(file);
    assertThat(Arrays.mismatch(after.left, before.left)).isNegative();
    assertThat(Arrays.mismatch(after.right, before.right)).isNegative();
  }

  @Test
  void theOldLoudnessIsDropped() throws IOException {
    String fields = little(2) + flacText("replaygain_track_gain=-6 dB") + flacText(ISRC);
    Path file = flacWith(flacBlock(4, flacText("") + fields));
    panlens("render", file, file, "--gain", -3);
    assertThat(head(file)).contains(little(1) + flacText(ISRC)).doesNotContain("replaygain");
  }

  @Test
  void commentsThatAreCutShortGiveTheWholeFieldsBeforeTheCut() throws IOException {
    String block = flacText("encoder") + FIELDS;
    Path file = flacWith(flacBlock(4, block.substring(0, block.length() - 3)));
    panlens("render", file, file);
    assertThat(head(file)).contains(little(1) + flacText(ISRC)).doesNotContain("ARTIST");
  }

  private Path flacWith(String blocks) throws IOException {
    return Bytes.flacWith(SOUND.write(folder.resolve("in.flac")), blocks);
  }

  private static String head(Path file) throws IOException {
    return Bytes.of(file).substring(0, 400);
  }
}

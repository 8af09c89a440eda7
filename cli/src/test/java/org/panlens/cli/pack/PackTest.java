package org.panlens.cli.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Run.panlens;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;

class PackTest {
  private static final Sound VOICE = TestStems.make(1, 1, TestStems.LENGTH);
  private static final Sound BASS = TestStems.make(2, 1, TestStems.LENGTH - 9999);
  private static final Sound KEYS = TestStems.make(3, 2, TestStems.LENGTH);

  @TempDir Path folder;
  private Path voice;
  private Path bass;
  private Path keys;
  private Path mix;
  private Path side;
  private Path out;

  @BeforeEach
  void writeStems() {
    voice = VOICE.write(folder.resolve("lead voice.wav"));
    bass = BASS.write(folder.resolve("bass.flac"));
    keys = KEYS.write(folder.resolve("keys.wav"));
    mix = folder.resolve("mix.wav");
    side = folder.resolve("mix.plside");
    out = folder.resolve("new/stems");
  }

  @Test
  void stemsComeBackByNameInStereoWithTheLengthOfTheMix() {
    assertThat(packWithSideFile().out())
        .contains("1  mono    C     lead voice", "3  stereo", "waveform");
    assertSucceeds(panlens("unpack", mix, "--side", side, "--to", out));
    assertThat(Sound.read(out.resolve("bass.wav")).format)
        .isEqualTo(new AudioFormat(TestStems.RATE, 2, Encoding.FLOAT, TestStems.LENGTH));
    assertThat(TestStems.sdr(VOICE, out.resolve("lead voice.wav"))).isGreaterThan(18);
    assertThat(TestStems.sdr(BASS, out.resolve("bass.wav"))).isGreaterThan(18);
    assertThat(TestStems.sdr(KEYS, out.resolve("keys.wav"))).isGreaterThan(18);
  }

  @Test
  void renderSolosAStemOfASongThatStartsLate() {
    packWithSideFile();
    Path session =
        TestStems.placed(Sound.read(mix), TestStems.RATE / 4, 0.5, 0.5)
            .write(folder.resolve("session.wav"));
    Path solo = folder.resolve("solo.wav");
    assertSucceeds(
        panlens(
            "render",
            session,
            solo,
            "--side",
            side,
            "--offset",
            0.25,
            "--stem",
            "Lead Voice",
            "--solo"));
    assertThat(TestStems.sdr(TestStems.placed(VOICE, TestStems.RATE / 4, 0.5, 0.5), solo))
        .isGreaterThan(16);
    assertFails(1, "match", "render", session, folder.resolve("no.wav"), "--side", side, "--solo");
    assertFails(
        2, "no stem", "render", mix, folder.resolve("no.wav"), "--side", side, "--stem", "oboe");
  }

  @Test
  void hiddenDataSurvivesFlacAndIsSavedAsASideFile() throws IOException {
    Path third = TestStems.make(4, 1, TestStems.LENGTH).write(folder.resolve("third.wav"));
    Run packed =
        panlens(
            "pack",
            voice,
            bass,
            third,
            "--mix",
            mix,
            "--embed",
            "--positions",
            "-50,C,R100",
            "--names",
            "a,b,c");
    assertThat(assertSucceeds(packed).out()).contains("L50   a", "hybrid");
    assertThat(Sound.read(mix).format.encoding()).isEqualTo(Encoding.PCM_16);
    Path flac = Sound.read(mix).write(folder.resolve("mix.flac"));
    Path again = folder.resolve("again.plside");
    assertSucceeds(panlens("unpack", mix, "--save-side", side));
    assertSucceeds(panlens("unpack", flac, "--save-side", again, "--to", out));
    assertThat(Files.mismatch(side, again)).isEqualTo(-1);
    Sound image = TestStems.placed(VOICE, 0, Math.cos(Math.PI / 8), Math.sin(Math.PI / 8));
    assertThat(TestStems.sdr(image, out.resolve("a.wav"))).isGreaterThan(15);
    Path solo = folder.resolve("solo.wav");
    assertSucceeds(panlens("render", flac, solo, "--side", side, "--position", -50, "--solo"));
    assertThat(TestStems.sdr(image, solo)).isGreaterThan(9);
  }

  @Test
  void aMarkThatLossyCodingDestroyedIsNamed() {
    assertSucceeds(panlens("pack", voice, keys, "--mix", mix, "--embed"));
    Path mp3 = Sound.read(mix).write(folder.resolve("mix.mp3"));
    Path decoded = TestStems.placed(Sound.read(mp3), 0, 1, 1).write(folder.resolve("decoded.wav"));
    assertFails(1, "lossy coding", "unpack", mp3, "--to", out);
    assertFails(1, "lossy coding", "unpack", decoded, "--to", out);
    assertFails(
        1, "lossy coding", "pack", voice, keys, "--mix", folder.resolve("new.mp3"), "--embed");
  }

  @Test
  void aSideFileThatDoesNotServeIsNamed() throws IOException {
    packWithSideFile();
    byte[] bytes = Files.readAllBytes(side);
    Path other = TestStems.make(9, 2, TestStems.LENGTH).write(folder.resolve("other.wav"));
    assertFails(1, "another song", "unpack", other, "--side", side, "--to", out);
    assertFails(1, "48000 Hz", "unpack", at48k(), "--side", side, "--to", out);
    assertFails(1, "not a Panlens side file", "unpack", mix, "--side", other, "--to", out);
    assertFails(1, "no such file", "unpack", mix, "--side", folder.resolve("gone"), "--to", out);
    assertFails(1, "no hidden data", "unpack", mix, "--to", out);
    Files.write(side, Arrays.copyOf(bytes, bytes.length - 1));
    assertFails(1, "cut short", "unpack", mix, "--side", side, "--to", out);
    bytes[bytes.length - 20] ^= 1;
    Files.write(side, bytes);
    assertFails(1, "damaged", "unpack", mix, "--side", side, "--to", out);
  }

  @Test
  void stemsThatCannotBeMixedAreNamed() {
    assertFails(1, "different sample rates", "pack", voice, at48k(), "--mix", mix, "--side", side);
    assertFails(1, "clips", "pack", voice, keys, "--gain", 20, "--mix", mix, "--side", side);
    assertFails(1, "clips", "pack", voice, keys, "--gain", 20, "--mix", mix, "--embed");
    assertFails(1, "two stems are named", "pack", voice, voice, "--mix", mix, "--embed");
    assertFails(
        1, "rate is too low", "pack", voice, keys, "--mix", mix, "--side", side, "--rate", 1);
    assertFails(1, "ordinary file", "pack", voice, "-", "--mix", mix, "--embed");
  }

  @Test
  void wrongUsageIsNamed() {
    assertFails(2, "2 to 8", "pack", voice, "--mix", mix, "--embed");
    assertFails(2, "either", "pack", voice, keys, "--mix", mix);
    assertFails(2, "either", "pack", voice, keys, "--mix", mix, "--embed", "--side", side);
    assertFails(2, "unknown codec", "pack", voice, keys, "--mix", mix, "--embed", "--codec", "mp3");
    assertFails(2, "--positions", "pack", voice, keys, "--mix", mix, "--embed", "--positions", "0");
    assertFails(2, "101", "pack", voice, keys, "--mix", mix, "--embed", "--positions", "0,101");
    assertFails(2, "--save-side", "unpack", mix, "--side", side, "--save-side", side);
  }

  @Test
  void noInputIsEverReplaced() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.wav"), keys);
    assertFails(1, "would replace", "pack", voice, keys, "--mix", link, "--side", side);
    assertFails(1, "would replace", "pack", voice, keys, "--mix", mix, "--side", voice);
    assertFails(1, "would replace", "pack", voice, keys, "--mix", mix, "--side", mix);
    assertSucceeds(panlens("pack", voice, keys, "--names", "mix,b", "--mix", mix, "--embed"));
    assertFails(1, "would replace", "unpack", mix, "--to", folder);
    assertFails(1, "would replace", "unpack", mix, "--save-side", mix);
    assertThat(Sound.read(keys).left).isEqualTo(KEYS.left);
  }

  private Run packWithSideFile() {
    return assertSucceeds(panlens("pack", voice, bass, keys, "--mix", mix, "--side", side));
  }

  private Path at48k() {
    AudioFormat format = new AudioFormat(48_000, 2, Encoding.FLOAT, TestStems.LENGTH);
    return new Sound(format, KEYS.left, KEYS.right).write(folder.resolve("fast.wav"));
  }

  private static Run assertSucceeds(Run run) {
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return run;
  }

  /** With one line that holds the cause, and no file or folder made. */
  private void assertFails(int status, String cause, Object... words) {
    String[] before = folder.toFile().list();
    Run run = panlens(words);
    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
  }
}

package org.panlens.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.cli.Run.panlens;
import static org.panlens.cli.Tools.sh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.audio.Encoding;
import org.panlens.audio.Sound;
import org.panlens.cli.Run;

/** {@code render IN... --to DIR}. */
class FolderTest {
  @TempDir Path folder;
  private Path album;
  private Path out;

  @BeforeEach
  void writeTheAlbum() {
    sh(folder, "mkdir -p album/cd2; cd album; echo x | tee cover.jpg a.cue ._a.flac cd2/notes");
    album = folder.resolve("album");
    out = folder.resolve("new/out");
    Sound.noise(9000, 2, Encoding.PCM_16).write(album.resolve("a.flac"));
    Sound.noise(20_000, 2, Encoding.FLOAT).write(album.resolve("cd2/b.c.WAV"));
  }

  @Test
  void aFolderKeepsItsNamesAndGivesWhatEachFileGivesAlone() {
    Run run =
        panlens(
            "render", album, "--to", out, "--preset", "remove-vocal", "--set", "output.gain=-9");
    assertThat(run).isEqualTo(new Run(0, "2 done in " + out + "\n", ""));
    assertThat(filesIn(out)).isEqualTo("a.flac cd2/b.c.WAV");
    for (String name : filesIn(out).split(" ", -1)) {
      Path alone = folder.resolve(name.replace("/", ""));
      panlens(
          "render",
          album.resolve(name),
          alone,
          "--preset",
          "remove-vocal",
          "--set",
          "output.gain=-9");
      assertThat(out.resolve(name)).hasSameBinaryContentAs(alone);
    }
  }

  @Test
  void aWildcardMayNameCoversAndFoldersKeepApart() {
    panlens(
        "render",
        album.resolve("a.flac"),
        album.resolve("cover.jpg"),
        album.resolve("a.flac"),
        "--to",
        out,
        "--format",
        "aif");
    assertThat(filesIn(out)).isEqualTo("a.aif");
    sh(folder, "cp -r album other; rm -r new");
    panlens("render", album, folder.resolve("other"), "--to", out);
    assertThat(filesIn(out))
        .isEqualTo("album/a.flac album/cd2/b.c.WAV other/a.flac other/cd2/b.c.WAV");
  }

  @Test
  void aBadFileIsNamedAndStopsNoOther() {
    sh(album, "head -c 9000 a.flac >0.flac; : >1.wav; ln -s . loop; ln -s gone 2.wav");
    Run run = panlens("render", album, folder.resolve("none.wav"), "--to", out);
    assertThat(run.status()).isOne();
    assertThat(run.err())
        .contains("0.flac is damaged", "1.wav: it is empty", "2.wav", "none.wav")
        .hasLineCount(4);
    assertThat(run.out()).contains("2 done", "4 failed");
    assertThat(filesIn(out)).isEqualTo("a.flac cd2/b.c.WAV");
  }

  @Test
  void twoInputsNeverWriteOneOutput() {
    Sound.noise(100, 2, Encoding.PCM_16).write(album.resolve("A.aiff"));
    assertThat(panlens("render", album, "--to", out, "--format", "wav").err())
        .contains("a.flac becomes");
    assertThat(Sound.read(out.resolve("A.wav")).left.length).isEqualTo(100);
    assertThat(Sound.read(out.resolve("a (2).wav")).left.length).isEqualTo(9000);
  }

  @Test
  void noInputIsOverwrittenUnderAnyName() throws IOException {
    byte[] before = Files.readAllBytes(album.resolve("a.flac"));
    sh(folder, "ln -s album link; mkdir o; ln -s ../album/a.flac o/a.flac");
    for (String to : new String[] {"album", "link", "o", "o/../album/."}) {
      Run run = panlens("render", album, "--to", folder.resolve(to), "--mute");
      assertThat(run.status()).isOne();
      assertThat(run.err()).contains("would replace an input");
    }
    assertThat(album.resolve("a.flac")).hasBinaryContent(before);
  }

  @Test
  void aRunIsResumedAndItsResultsAreNoInputs() throws IOException {
    Path inside = album.resolve("karaoke");
    panlens("render", album, "--to", inside);
    Files.delete(inside.resolve("cd2/b.c.WAV"));
    Files.writeString(inside.resolve("a.flac"), "kept");

    assertThat(panlens("render", album, "--to", inside, "--skip-existing").out())
        .contains("1 done", "1 already there");
    assertThat(filesIn(inside)).isEqualTo("a.flac cd2/b.c.WAV");
    assertThat(inside.resolve("a.flac")).hasContent("kept");
  }

  @Test
  void withoutAFolderForTheResultsItSaysHow() {
    Path a = album.resolve("a.flac");
    assertThat(panlens("render", a, a, a).err()).contains("--to DIR");
    assertThat(panlens("render", album, out).err()).contains("--to DIR");
    assertThat(panlens("render", album.resolve("cover.jpg"), "--to", out).err())
        .contains("no audio file");
    assertThat(out).doesNotExist();
  }

  private static String filesIn(Path folder) {
    return sh(folder, "find . -type f -printf '%P\\n' | sort | xargs");
  }
}

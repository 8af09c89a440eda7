package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panlens.internal.informed.pack.Packer;
import org.panlens.internal.informed.pack.StemInput;
import org.panlens.link.EditorHost;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Notice;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.ZoneBody;
import org.panlens.ui.input.Key;

class SideFileBarTest extends EditorTestBase {
  private Path song;

  private static StemInput track(String name, double position) {
    float[][] stereo = StereoSignals.sources(position);
    return new StemInput(
        name,
        FakeHost.RATE,
        () -> {
          FloatBuffer left = FloatBuffer.wrap(stereo[0], 0, 12_000);
          FloatBuffer right = FloatBuffer.wrap(stereo[1], 0, 12_000);
          return (toLeft, toRight, wanted) -> {
            int count = Math.min(wanted, left.remaining());
            left.get(toLeft, 0, count);
            right.get(toRight, 0, count);
            return count;
          };
        });
  }

  @BeforeEach
  void packASong() throws IOException {
    song = Files.createDirectory(folder.resolve("Café sessions")).resolve("song.plside");
    try (OutputStream out = Files.newOutputStream(song)) {
      new Packer(List.of(track("voice", 0), track("guitar", -60)), null, null)
          .toSideFile((left, right, count) -> {}, out);
    }
    editor.choose("method", "Side file (Informed)");
  }

  private void choose(Path file) {
    editor.click("side.choose");
    editor.enter(file.toString());
  }

  private String status() {
    return ((Notice) editor.control("side.status")).message().text();
  }

  @Test
  void theBrowserLeadsThroughFoldersToTheFile() {
    assertThat(status()).contains("No side file");
    choose(folder);
    editor.at("file:Café sessions").doubleClick();
    editor.at("file:song.plside").doubleClick();
    assertThat(host.side.path()).isEqualTo(song.toString());
    assertThat(editor.model.popup()).isEmpty();
    editor.click("side.clear");
    assertThat(host.side.path()).isEmpty();
  }

  @Test
  void typingNarrowsTheListAndTheArrowsChoose() throws IOException {
    Files.createFile(song.resolveSibling("mix.wav"));
    Files.createFile(song.resolveSibling("mix.PLSIDE"));
    choose(song.getParent());
    assertThat(editor.scene().find("file:mix.wav")).isEmpty();
    assertThat(editor.scene().find("file:mix.PLSIDE")).isPresent();
    editor.input.typed("SO");
    assertThat(editor.scene().find("file:mix.PLSIDE")).isEmpty();
    editor.key(Key.DOWN);
    editor.key(Key.ENTER);
    assertThat(host.side.path()).isEqualTo(song.toString());
  }

  @Test
  void aZoneTakesAStemByNameAndIsDrawnWhereThatSits() {
    choose(song);
    editor.click("zone1.stem");
    editor.click("choice.guitar");
    assertThat(editor.value("zone1.stem")).isEqualTo(2);
    assertThat(editor.box("zone1").centreX()).isCloseTo(editor.axes().x(-60), within(3.0));
    assertThat(((ZoneBody) editor.control("zone1")).shape().summary()).startsWith("guitar");
  }

  @Test
  void aStemThatTheFileLacksIsCalledMissing() {
    host.automate("zone1.stem=5");
    choose(song);
    assertThat(((Button) editor.control("zone1.stem")).label()).isEqualTo("Stem 5 (missing)");
  }

  @Test
  void aWrongFileIsRefusedWithItsCauseAndTheOldOneStays() throws IOException {
    choose(song);
    choose(Files.writeString(folder.resolve("notes.txt"), "These are not the stems at all."));
    assertThat(editor.notice()).contains("notes.txt", "side file");
    assertThat(host.side.path()).isEqualTo(song.toString());
  }

  @Test
  void theSongsStartIsTypedOrTakenFromThePlayhead() {
    choose(song);
    editor.click("side.offset");
    editor.enter("1:02,5");
    assertThat(host.side.offsetSeconds()).isEqualTo(62.5);
    editor.click("side.here");
    assertThat(host.side.offsetSeconds()).as("with no playhead").isEqualTo(62.5);
    host.status = new EditorHost.Status(EditorHost.Engine.RUNNING, 48_000, 5120, 0, 0, 8, false);
    editor.click("side.here");
    assertThat(((Readout) editor.control("side.offset")).text()).isEqualTo("0:08.000");
    assertThat(host.side.path()).isEqualTo(song.toString());
  }

  @Test
  void aMissingFileAndAMismatchAreSaid() {
    String gone = folder.resolve("gone.plside").toString();
    host.side = new EditorHost.Side(gone, 0, EditorHost.Side.State.FAILED, "cannot read " + gone);
    assertThat(status()).contains("Cannot read", "gone.plside");
    host.side = new EditorHost.Side(song.toString(), 0, EditorHost.Side.State.MISMATCHED, "");
    assertThat(status()).contains("does not match");
  }
}

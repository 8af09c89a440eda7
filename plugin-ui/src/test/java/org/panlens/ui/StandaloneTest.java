package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.link.EditorHost;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.ui.control.Control;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.InputState;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.Timeline;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.FileBrowser;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Player;
import org.panlens.ui.model.TimeSpan;
import org.panlens.ui.model.Transport;
import org.panlens.ui.picture.TextRecorder;

class StandaloneTest extends EditorTestBase {
  private final FakePlayer player = new FakePlayer();

  /** Files of 100 seconds, which open at once. */
  private final class FakePlayer implements Player {
    FakeTransport file;
    final Map<String, ExportChoice> exports = new HashMap<>();
    private Optional<Settings> exported = Optional.empty();

    @Override
    public Optional<Preset> preset() {
      return Optional.of(new Preset("From a file", "", Settings.DEFAULTS, false, List.of("Lead")));
    }

    @Override
    public boolean isMedia(Path path) {
      return path.toString().endsWith(".wav");
    }

    @Override
    public void poll() {}

    @Override
    public void export(Path file, ExportChoice choice) {
      exports.put(file.getFileName().toString(), choice);
      exported = Optional.of(host.settings);
    }

    @Override
    public Optional<Settings> exported() {
      return exported;
    }

    @Override
    public Optional<Transport> transport() {
      return Optional.ofNullable(file);
    }

    @Override
    public void open(Path path) {
      file = new FakeTransport(path);
    }

    @Override
    public List<Message> messages() {
      return List.of();
    }
  }

  private static final class FakeTransport implements Transport {
    final Path path;
    private Optional<TimeSpan> loop = Optional.empty();
    private List<TimeSpan> ranges = List.of();
    private double position;

    FakeTransport(Path path) {
      this.path = path;
    }

    @Override
    public Path file() {
      return path;
    }

    @Override
    public double seconds() {
      return 100;
    }

    @Override
    public double position() {
      return position;
    }

    @Override
    public boolean playing() {
      return true;
    }

    @Override
    public void setPlaying(boolean playing) {}

    @Override
    public void seek(double seconds) {
      position = seconds;
    }

    @Override
    public Optional<TimeSpan> loop() {
      return loop;
    }

    @Override
    public void setLoop(Optional<TimeSpan> wanted) {
      loop = wanted;
    }

    @Override
    public List<TimeSpan> ranges() {
      return ranges;
    }

    @Override
    public void setRanges(List<TimeSpan> wanted) {
      ranges = wanted;
    }

    @Override
    public float[] overview() {
      return new float[1];
    }
  }

  @BeforeEach
  void standAlone() {
    editor = new HeadlessEditor(folder.resolve("presets"), host, player).withZones();
    editor.input.dropped(folder.resolve("song.wav").toString());
    editor.elapse(0.1);
  }

  @Test
  void anotherFileKeepsTheSettingsButNotTheLastOnesAlignmentOrMarks() throws IOException {
    host.automate("zone1.gain=3 align.delay=0.1 align.keep=on");
    editor.play(StereoSignals.sources(-100));
    assertThat(editor.model.monitor().sources()).isNotEmpty();

    editor.click("open");
    editor.enter(Files.createFile(folder.resolve("next.wav")).toString());
    editor.elapse(0.1);

    assertThat(player.file.title()).isEqualTo("next.wav");
    assertThat(host.settings.toString()).isEqualTo("{zone1.gain = +3 dB}");
    assertThat(editor.model.monitor().sources()).isEmpty();
  }

  @Test
  void keysSeekAndSetALoop() {
    Stream.of(Key.RIGHT, Key.RIGHT, Key.I, Key.RIGHT, Key.RIGHT, Key.LEFT, Key.O)
        .forEach(editor::key);
    assertThat(player.file.loop()).contains(new TimeSpan(10, 15));
    assertThat(player.file.position()).isEqualTo(10);

    Stream.of(Key.L, Key.HOME).forEach(editor::key);
    assertThat(player.file.loop()).isEmpty();
    assertThat(player.file.position()).isZero();
  }

  @Test
  void draggingWithShiftEitherWaySetsALoop() {
    Timeline timeline = (Timeline) editor.control("timeline");
    editor.shift = true;
    editor.at(timeline.x(60), timeline.box().centreY()).drag(timeline.x(20) - timeline.x(60), 0);

    assertThat(player.file.loop().orElseThrow().from()).isCloseTo(20, within(0.01));
    assertThat(player.file.loop().orElseThrow().to()).isCloseTo(60, within(0.01));
  }

  private HeadlessEditor atSecond(double second) {
    Timeline timeline = (Timeline) editor.control("timeline");
    return editor.at(timeline.x(second), timeline.box().centreY());
  }

  private void dragOnTheWaveform(double from, double to) {
    atSecond(from).press();
    atSecond(to).release();
  }

  @Test
  void rangesAreDraggedOutResizedJoinedAndRemovedWhileAClickSeeks() {
    dragOnTheWaveform(70, 60);
    dragOnTheWaveform(10, 20);
    dragOnTheWaveform(20, 25);
    dragOnTheWaveform(50, 65);
    assertThat(player.file.ranges()).containsExactly(new TimeSpan(10, 25), new TimeSpan(50, 70));
    assertThat(editor.states())
        .contains("The settings act only in 0:10.00-0:25.00, 0:50.00-1:10.00");
    assertThat(player.file.position()).isZero();

    atSecond(15).doubleClick();
    atSecond(60).drag(2, 0);
    assertThat(player.file.ranges()).containsExactly(new TimeSpan(50, 70));
    assertThat(player.file.position()).isEqualTo(60);
  }

  @Test
  void rangesAreSaidToLimitTheAlignmentToo() {
    host.automate("align.delay=0.1 align.keep=on");
    dragOnTheWaveform(10, 20);

    assertThat(editor.states()).anyMatch(state -> state.contains("Align too"));
  }

  @Test
  void rangesAreTypedAndCleared() {
    editor.click("ranges");
    editor.enter("1:30 - 2:00, 4.5-9");
    assertThat(player.file.ranges()).containsExactly(new TimeSpan(4.5, 9), new TimeSpan(90, 100));

    editor.click("ranges");
    Stream.of(Key.BACKSPACE, Key.ENTER).forEach(editor::key);
    assertThat(player.file.ranges()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"20-10", "2:00-2:10", "7", "1-2-3"})
  void aBadRangeIsNamedAndChangesNothing(String range) {
    editor.click("ranges");
    editor.enter("1-2," + range);

    assertThat(editor.notice()).contains(range);
    assertThat(player.file.ranges()).isEmpty();
  }

  @Test
  void aCeilingTakesThePlaceOfNoClip() {
    Stream.of("export", "noclip", "ceiling-1.0", "confirm").forEach(editor::click);

    assertThat(player.exports.values())
        .containsExactly(ExportChoice.USUAL.withPeaks(false, OptionalDouble.of(-1)));
  }

  @Test
  void anExportHasTheFormatDepthAndDitherChosenAsFarAsTheyGoTogether() {
    Stream.of("export", "kind.flac", "depth.16", "dither", "depth.Float", "confirm")
        .forEach(editor::click);
    Stream.of("export", "kind.mp3", "confirm").forEach(editor::click);

    assertThat(player.exports)
        .containsOnly(
            Map.entry(
                "song-panlens.flac",
                ExportChoice.USUAL.withFormat(ExportChoice.Depth.BITS_16, true)),
            Map.entry("song-panlens.mp3", ExportChoice.USUAL));
  }

  @Test
  void anExportUnderBypassIsWarnedOf() {
    editor.click("bypass");
    editor.click("export");

    assertThat(editor.scene().elements())
        .anyMatch(
            element -> element instanceof Label label && label.text().contains("unprocessed"));
  }

  @Test
  void closingAsksOnlyWhileWorkIsNeitherSavedNorExported() {
    assertThat(editor.input.closing()).isTrue();

    editor.click("zone1.mute");
    assertThat(editor.input.closing()).isFalse();
    editor.key(Key.ENTER);
    editor.enter("Mine");
    assertThat(editor.input.closing()).as("once saved").isTrue();

    Stream.of("zone1.solo", "export", "confirm").forEach(editor::click);
    assertThat(editor.input.closing()).as("once exported").isTrue();

    editor.choose("method", "Cleanest (Focus)");
    assertThat(editor.input.closing()).isFalse();
    editor.click("answer.Cancel");
    assertThat(editor.model.standalone().orElseThrow().quit()).isFalse();
    assertThat(editor.input.closing()).isFalse();
    editor.click("answer.Discard");
    assertThat(editor.model.standalone().orElseThrow().quit()).isTrue();
  }

  @Test
  void theNextFaultyFileGetsABannerThoughTheLastOnesWasPutAway() {
    float[][] inverted = StereoSignals.scaled(StereoSignals.sources(-30, 40), 1, -1);
    editor.play(inverted);
    Stream.of("align", "align").forEach(editor::click);
    assertThat(editor.banners()).isEmpty();

    editor.input.dropped(folder.resolve("next.wav").toString());
    editor.play(inverted);
    editor.play(inverted);
    assertThat(editor.banners())
        .containsExactly("One channel is inverted. Click to mend the sound.");
  }

  @Test
  void theEditorShowsTheNamesOfThePresetThatPlayStartsFrom() {
    assertThat(editor.model.presets().name()).isEqualTo("From a file");
    assertThat(editor.label(1)).startsWith("Lead");
    assertThat(editor.model.edits().canUndo()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"open", "export"})
  void aFileDialogListsOnlyFoldersAndMedia(String button) throws IOException {
    Files.createDirectory(folder.resolve("takes.old"));
    for (String name : List.of("mix.wav", "cover.png", "script.py")) {
      Files.createFile(folder.resolve(name));
    }
    editor.click(button);

    assertThat(((FileBrowser) editor.model.popup().orElseThrow()).items())
        .extracting(FileBrowser.Item::name)
        .containsExactly("takes.old", "mix.wav");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "informed"})
  void inTheSmallestWindowNoHelpOrMessageIsCutOff(String method) {
    host.window =
        new EditorHost.Window(
            0, EditorHost.Window.MIN_WIDTH, EditorHost.Window.MIN_HEIGHT, 1, true);
    host.automate(
        "method=" + method + " align.delay=-1 zone2.on=on zone2.voice=only zone2.solo=on");
    float[][] faulty = StereoSignals.scaled(StereoSignals.sources(-30, 40), 1, -1);
    System.arraycopy(faulty[1], 0, faulty[1], 30, FakeHost.RATE - 30);
    editor.play(faulty);
    Set<String> texts = new HashSet<>();
    Canvas canvas = TextRecorder.into(texts);

    for (String id :
        List.of(
            "mono",
            "match",
            "align",
            "align.correct",
            "align.keep",
            "filters",
            "tab2",
            "method",
            "latency",
            "preset",
            "export",
            "zone1")) {
      editor.key(Key.ESCAPE);
      if (id.equals("zone1")) {
        editor.rightClick(id);
      } else {
        editor.click(id);
      }
      Scene scene = editor.scene();
      for (Element element : scene.elements()) {
        if (element instanceof Control control) {
          scene.paint(
              canvas, new InputState(Optional.of(control), false, Pointer.AWAY, Optional.empty()));
        }
      }
    }

    assertThat(texts).anyMatch(text -> text.endsWith("Keep in output mends the sound."));
    assertThat(texts)
        .filteredOn(text -> text.endsWith("…"))
        .isSubsetOf(
            "Open…", "Export…", "Save as…", "Rename…", "Delete…", "Import…", "Choose a side file…");
  }
}

package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panlens.param.Settings;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Timeline;
import org.panlens.ui.input.Key;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Player;
import org.panlens.ui.model.Transport;

class StandaloneTest extends AtADesk {
  private final FakePlayer player = new FakePlayer();

  /** Files of 100 seconds, which open at once. */
  private final class FakePlayer implements Player {
    FakeTransport file;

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

  private final class FakeTransport implements Transport {
    final Path path;
    final Map<String, ExportChoice> exports = new HashMap<>();
    private Optional<Loop> loop = Optional.empty();
    private Optional<Settings> exported = Optional.empty();
    private double position;

    FakeTransport(Path path) {
      this.path = path;
    }

    @Override
    public String title() {
      return path.getFileName().toString();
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
    public Optional<Loop> loop() {
      return loop;
    }

    @Override
    public void setLoop(Optional<Loop> wanted) {
      loop = wanted;
    }

    @Override
    public float[] overview() {
      return new float[1];
    }

    @Override
    public Path suggestedExport() {
      return folder.resolve("out.wav");
    }

    @Override
    public void export(Path file, ExportChoice choice) {
      exports.put(file.getFileName().toString(), choice);
      exported = Optional.of(host.settings);
    }

    @Override
    public Optional<Settings> exported() {
      return exported;
    }
  }

  @BeforeEach
  void standAlone() {
    desk = new Desk(folder.resolve("presets"), host, player);
    desk.input.dropped(folder.resolve("song.wav").toString());
    desk.elapse(0.1);
  }

  @Test
  void anotherFileKeepsTheSettingsButNotTheLastOnesAlignmentOrMarks() throws IOException {
    host.automate("zone1.gain=3 align.delay=0.1 align.keep=on");
    desk.play(Signals.sources(-100));
    assertThat(desk.session.monitor().sources()).isNotEmpty();

    desk.click("open");
    desk.enter(Files.createFile(folder.resolve("next.wav")).toString());
    desk.elapse(0.1);

    assertThat(player.file.title()).isEqualTo("next.wav");
    assertThat(host.settings.toString()).isEqualTo("{zone1.gain = +3 dB}");
    assertThat(desk.session.monitor().sources()).isEmpty();
  }

  @Test
  void keysSeekAndSetALoop() {
    Stream.of(Key.RIGHT, Key.RIGHT, Key.I, Key.RIGHT, Key.RIGHT, Key.LEFT, Key.O)
        .forEach(desk::key);
    assertThat(player.file.loop()).contains(new Transport.Loop(10, 15));
    assertThat(player.file.position()).isEqualTo(10);

    Stream.of(Key.L, Key.HOME).forEach(desk::key);
    assertThat(player.file.loop()).isEmpty();
    assertThat(player.file.position()).isZero();
  }

  @Test
  void draggingWithShiftEitherWaySetsALoop() {
    Timeline timeline = (Timeline) desk.control("timeline");
    desk.shift = true;
    desk.at(timeline.x(60), timeline.box().centreY()).drag(timeline.x(20) - timeline.x(60), 0);

    assertThat(player.file.loop().orElseThrow().from()).isCloseTo(20, within(0.01));
    assertThat(player.file.loop().orElseThrow().to()).isCloseTo(60, within(0.01));
  }

  @Test
  void anExportHasTheFormatDepthAndDitherChosenAsFarAsTheyGoTogether() {
    Stream.of("export", "kind.flac", "depth.16", "dither", "depth.Float", "confirm")
        .forEach(desk::click);
    Stream.of("export", "kind.mp3", "confirm").forEach(desk::click);

    assertThat(player.file.exports)
        .containsOnly(
            Map.entry("out.flac", new ExportChoice(ExportChoice.Depth.BITS_16, true, false)),
            Map.entry("out.mp3", ExportChoice.USUAL));
  }

  @Test
  void anExportUnderBypassIsWarnedOf() {
    desk.click("bypass");
    desk.click("export");

    assertThat(desk.scene().elements())
        .anyMatch(
            element -> element instanceof Label label && label.text().contains("unprocessed"));
  }

  @Test
  void closingAsksOnlyWhileWorkIsNeitherSavedNorExported() {
    assertThat(desk.input.closing()).isTrue();

    desk.click("zone1.mute");
    assertThat(desk.input.closing()).isFalse();
    desk.key(Key.ENTER);
    desk.enter("Mine");
    assertThat(desk.input.closing()).as("once saved").isTrue();

    Stream.of("zone1.solo", "export", "confirm").forEach(desk::click);
    assertThat(desk.input.closing()).as("once exported").isTrue();

    desk.click("method.focus");
    assertThat(desk.input.closing()).isFalse();
    desk.click("answer.Cancel");
    assertThat(desk.session.standalone().orElseThrow().quit()).isFalse();
    assertThat(desk.input.closing()).isFalse();
    desk.click("answer.Discard");
    assertThat(desk.session.standalone().orElseThrow().quit()).isTrue();
  }

  @Test
  void theNextFaultyFileGetsABannerThoughTheLastOnesWasPutAway() {
    float[][] inverted = Signals.scaled(Signals.sources(-30, 40), 1, -1);
    desk.play(inverted);
    Stream.of("align", "align").forEach(desk::click);
    assertThat(desk.banners()).isEmpty();

    desk.input.dropped(folder.resolve("next.wav").toString());
    desk.play(inverted);
    desk.play(inverted);
    assertThat(desk.banners()).containsExactly("One channel is inverted. Click to mend the sound.");
  }
}

package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.ui.display.Axes;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;

/** The editor in its own process and a host's window, under real pointer and key events. */
class WindowTest {
  private static final Parameter POSITION = Parameters.zone(0).position();
  private static final Parameter GAIN = Parameters.zone(0).gain();

  @TempDir Path folder;

  private static int brightness(int argb) {
    return (argb >> 16 & 0xFF) + (argb >> 8 & 0xFF) + (argb & 0xFF);
  }

  /** Whether zone 1's handle is drawn where it belongs with the zone at a position. */
  private static boolean showsZoneAt(HostedEditor plugin, double position, double scale) {
    plugin.headless.host.settings = Settings.DEFAULTS.with(POSITION, position);
    Box handle = plugin.headless.box("zone1.handle");
    return plugin.screen.pixel(scale * handle.centreX(), scale * (handle.centreY() + 6))
        == Theme.zone(0);
  }

  private static boolean showsNoticeAround(HostedEditor plugin, int x) {
    return IntStream.range(x - 15, x + 15)
        .anyMatch(across -> plugin.screen.pixel(across, 357) == Theme.DIM);
  }

  @Test
  void theWindowSaysSomethingUntilTheEditorDraws() throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder)) {
      plugin.host.ask("open", 1);
      plugin.await("the editor's process", () -> !plugin.host.editors().isEmpty());
      String editor = Long.toString(plugin.host.editors().get(0).pid());
      new ProcessBuilder("kill", "-STOP", editor).start().waitFor();
      assertThat(showsNoticeAround(plugin, 550)).isTrue();
      new ProcessBuilder("kill", "-CONT", editor).start().waitFor();
      plugin.await("the editor's first picture", plugin::showsEditor);
    }
  }

  @Test
  void theScaleIsTheDesktopsUntilTheHostGivesOne() throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder)) {
      plugin.screen.setResources("Xcursor.size:\t48\nXft.dpi:\t192\n");
      plugin.host.set(POSITION, 45);
      plugin.open(0);
      assertThat(plugin.events("window").get(0)).endsWith(" 2200 1440");
      plugin.await("the zone at twice the size", () -> showsZoneAt(plugin, 45, 2));
      plugin.host.ask("close");
      plugin.host.ask("open", 1);
      assertThat(plugin.events("window").get(1)).endsWith(" 1100 720");
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 2"})
  void aDragReachesTheHostAsOneGestureWhetherOrNotItPlaysAndAtAnyScale(boolean plays, int scale)
      throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder)) {
      if (plays) {
        plugin.play(StereoSignals.sources(80));
      }
      plugin.openWithZones(scale);
      Axes axes = plugin.headless.axes();
      plugin.drag(scale * axes.x(0), scale * axes.y(1000), scale * (axes.x(-60) - axes.x(0)), 0);

      plugin.await("the gesture's end", () -> !plugin.events("end").isEmpty());
      List<String> gesture = plugin.events("begin", "change", "end");
      assertThat(gesture)
          .startsWith("begin " + POSITION.number())
          .endsWith("end " + POSITION.number());
      assertThat(gesture.subList(1, gesture.size() - 1))
          .isNotEmpty()
          .allMatch(event -> event.startsWith("change " + POSITION.number() + " "));
      assertThat(plugin.host.get(POSITION)).isEqualTo(-60);
      plugin.await("the zone at L60", () -> showsZoneAt(plugin, -60, scale));
    }
  }

  @Test
  void aDragOutlastsTheHostTakingTheFocusAndEndsIfTheHostHidesTheWindow() throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder)) {
      plugin.openWithZones(1);
      String parent = plugin.events("window").get(0).split(" ", -1)[1];
      Axes axes = plugin.headless.axes();
      double y = axes.y(1000);
      plugin.screen.xdotool("mousemove", axes.x(0), y, "mousedown", 1, "mousemove", axes.x(-20), y);
      plugin.await("the drag's start", () -> showsZoneAt(plugin, -20, 1));
      plugin.screen.xdotool("windowfocus", "--sync", parent, "mousemove", axes.x(-60), y);
      plugin.await("the drag to go on", () -> showsZoneAt(plugin, -60, 1));
      assertThat(plugin.events("end")).isEmpty();

      plugin.screen.xdotool("windowunmap", parent);
      plugin.await("the gesture's end", () -> !plugin.events("end").isEmpty());
      plugin.host.set(POSITION, 45);
      plugin.screen.xdotool("mouseup", 1, "windowmap", parent);
      plugin.await("the editor to catch up", () -> showsZoneAt(plugin, 45, 1));
    }
  }

  @Test
  void aSourceAtL60IsDrawnThereAndAutomationMovesTheZone() throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder)) {
      plugin.play(StereoSignals.sources(-60));
      plugin.openWithZones(1);
      Axes axes = plugin.headless.axes();
      double y = axes.y(7000);
      plugin.await("the source", () -> brightness(plugin.screen.pixel(axes.x(-60), y)) > 350);
      int brightest =
          IntStream.range((int) axes.x(-100), (int) axes.x(-15))
              .boxed()
              .max(Comparator.comparing(x -> brightness(plugin.screen.pixel(x, y))))
              .orElseThrow();
      assertThat(axes.position(brightest + 0.5)).isCloseTo(-60, within(1.0));

      assertThat(showsZoneAt(plugin, 45, 1)).isFalse();
      plugin.host.set(POSITION, 45);
      plugin.await("the zone at R45", () -> showsZoneAt(plugin, 45, 1));
      assertThat(plugin.events("begin", "change", "end")).isEmpty();
    }
  }

  @Test
  void aSavedPresetComesBackInANewEditor() throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder)) {
      plugin.host.set(POSITION, 35);
      plugin.open(1);
      plugin.click("save");
      plugin.screen.xdotool("type", "My mix");
      plugin.screen.xdotool("key", "Return");
      plugin.await("the preset's file", () -> !plugin.headless.library.user().isEmpty());
      plugin.host.ask("close");

      plugin.host.set(POSITION, 0);
      plugin.open(1);
      plugin.click("preset");
      plugin.headless.click("preset");
      plugin.headless.at("preset:default").scroll(-100);
      plugin.click("preset:my-mix");
      plugin.await("the preset's values", () -> plugin.host.get(POSITION) == 35);
    }
  }

  @Test
  void theHostGetsSpaceUnlessAValueIsBeingTyped() throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder)) {
      plugin.openWithZones(1);
      plugin.click("zone1.gain.text");
      plugin.screen.xdotool("type", "--", "-6 dB");
      plugin.screen.xdotool("key", "Return", "f", "space", "F5");
      plugin.await("the last key", () -> plugin.events("key").contains("key F5"));
      assertThat(plugin.events("key")).containsExactly("key space", "key F5");
      plugin.await("the typed value", () -> plugin.host.get(GAIN) == -6);
    }
  }

  @Test
  void theWindowFollowsItsCornerAndComesBackAfterItsProcessIsKilled() throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder)) {
      plugin.open(1);
      Box grip = plugin.headless.box("grip");
      plugin.drag(grip.centreX(), grip.centreY(), 200, 100);
      plugin.headless.host.requestSize(1300, 820);
      plugin.await("the larger editor", () -> plugin.screen.pixel(1298, 2) == Theme.WINDOW);
      plugin.await("its last size", () -> plugin.events("resize").contains("resize 1300 820"));

      ProcessHandle first = plugin.host.editors().get(0);
      first.destroyForcibly();
      plugin.await("the editor's end", () -> !plugin.host.editors().contains(first));
      plugin.host.set(POSITION, 45);
      plugin.await("the next editor", () -> showsZoneAt(plugin, 45, 1));
    }
  }

  @Test
  void withNoOpenGlTheWindowAndTheLogSaySoAndTheSoundGoesOn() throws Exception {
    try (HostedEditor plugin = new HostedEditor(folder, "-extension", "GLX")) {
      plugin.play(StereoSignals.sources(0));
      plugin.host.ask("open", 1);
      plugin.await("the editor's complaint", () -> plugin.log().contains("needs OpenGL"));
      // Of the notices, only the one that says so is this long.
      plugin.await("the notice", () -> showsNoticeAround(plugin, 320));
      plugin.await("the sound", () -> plugin.host.progress().peak() > 0.05);
      plugin.host.set(Parameters.OUTPUT_GAIN, -40);
      plugin.await("the host's own control", () -> plugin.host.progress().peak() < 0.01);
      assertThat(plugin.log()).doesNotContain("Exception");
    }
  }
}

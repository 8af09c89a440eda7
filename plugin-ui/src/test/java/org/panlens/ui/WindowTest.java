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
  private static boolean showsZoneAt(Studio studio, double position, double scale) {
    studio.twin.host.settings = Settings.DEFAULTS.with(POSITION, position);
    Box handle = studio.twin.box("zone1.handle");
    return studio.screen.pixel(scale * handle.centreX(), scale * (handle.centreY() + 6))
        == Theme.zone(0);
  }

  private static boolean showsNoticeAround(Studio studio, int x) {
    return IntStream.range(x - 15, x + 15)
        .anyMatch(across -> studio.screen.pixel(across, 357) == Theme.DIM);
  }

  @Test
  void theWindowSaysSomethingUntilTheEditorDraws() throws Exception {
    try (Studio studio = new Studio(folder)) {
      studio.host.ask("open", 1);
      studio.await("the editor's process", () -> !studio.host.editors().isEmpty());
      String editor = Long.toString(studio.host.editors().get(0).pid());
      new ProcessBuilder("kill", "-STOP", editor).start().waitFor();
      assertThat(showsNoticeAround(studio, 550)).isTrue();
      new ProcessBuilder("kill", "-CONT", editor).start().waitFor();
      studio.await("the editor's first picture", studio::showsEditor);
    }
  }

  @Test
  void theScaleIsTheDesktopsUntilTheHostGivesOne() throws Exception {
    try (Studio studio = new Studio(folder)) {
      studio.screen.setResources("Xcursor.size:\t48\nXft.dpi:\t192\n");
      studio.open(0);
      assertThat(studio.events("window").get(0)).endsWith(" 2200 1440");
      studio.await("the zone at twice the size", () -> showsZoneAt(studio, 0, 2));
      studio.host.ask("close");
      studio.host.ask("open", 1);
      assertThat(studio.events("window").get(1)).endsWith(" 1100 720");
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 2"})
  void aDragReachesTheHostAsOneGestureWhetherOrNotItPlaysAndAtAnyScale(boolean plays, int scale)
      throws Exception {
    try (Studio studio = new Studio(folder)) {
      if (plays) {
        studio.play(Signals.sources(80));
      }
      studio.open(scale);
      Axes axes = studio.twin.axes();
      studio.drag(scale * axes.x(0), scale * axes.y(1000), scale * (axes.x(-60) - axes.x(0)), 0);

      studio.await("the gesture's end", () -> !studio.events("end").isEmpty());
      List<String> gesture = studio.events("begin", "change", "end");
      assertThat(gesture)
          .startsWith("begin " + POSITION.number())
          .endsWith("end " + POSITION.number());
      assertThat(gesture.subList(1, gesture.size() - 1))
          .isNotEmpty()
          .allMatch(event -> event.startsWith("change " + POSITION.number() + " "));
      assertThat(studio.host.get(POSITION)).isEqualTo(-60);
      studio.await("the zone at L60", () -> showsZoneAt(studio, -60, scale));
    }
  }

  @Test
  void aDragOutlastsTheHostTakingTheFocusAndEndsIfTheHostHidesTheWindow() throws Exception {
    try (Studio studio = new Studio(folder)) {
      studio.open(1);
      String parent = studio.events("window").get(0).split(" ", -1)[1];
      Axes axes = studio.twin.axes();
      double y = axes.y(1000);
      studio.screen.xdotool("mousemove", axes.x(0), y, "mousedown", 1, "mousemove", axes.x(-20), y);
      studio.await("the drag's start", () -> showsZoneAt(studio, -20, 1));
      studio.screen.xdotool("windowfocus", "--sync", parent, "mousemove", axes.x(-60), y);
      studio.await("the drag to go on", () -> showsZoneAt(studio, -60, 1));
      assertThat(studio.events("end")).isEmpty();

      studio.screen.xdotool("windowunmap", parent);
      studio.await("the gesture's end", () -> !studio.events("end").isEmpty());
      studio.host.set(POSITION, 45);
      studio.screen.xdotool("mouseup", 1, "windowmap", parent);
      studio.await("the editor to catch up", () -> showsZoneAt(studio, 45, 1));
    }
  }

  @Test
  void aSourceAtL60IsDrawnThereAndAutomationMovesTheZone() throws Exception {
    try (Studio studio = new Studio(folder)) {
      studio.play(Signals.sources(-60));
      studio.open(1);
      Axes axes = studio.twin.axes();
      double y = axes.y(7000);
      studio.await("the source", () -> brightness(studio.screen.pixel(axes.x(-60), y)) > 450);
      int brightest =
          IntStream.range((int) axes.x(-100), (int) axes.x(-15))
              .boxed()
              .max(Comparator.comparing(x -> brightness(studio.screen.pixel(x, y))))
              .orElseThrow();
      assertThat(axes.position(brightest + 0.5)).isCloseTo(-60, within(1.0));

      assertThat(showsZoneAt(studio, 45, 1)).isFalse();
      studio.host.set(POSITION, 45);
      studio.await("the zone at R45", () -> showsZoneAt(studio, 45, 1));
      assertThat(studio.events("begin", "change", "end")).isEmpty();
    }
  }

  @Test
  void aSavedPresetComesBackInANewEditor() throws Exception {
    try (Studio studio = new Studio(folder)) {
      studio.host.set(POSITION, 35);
      studio.open(1);
      studio.click("save");
      studio.screen.xdotool("type", "My mix");
      studio.screen.xdotool("key", "Return");
      studio.await("the preset's file", () -> !studio.twin.library.user().isEmpty());
      studio.host.ask("close");

      studio.host.set(POSITION, 0);
      studio.open(1);
      studio.click("preset");
      studio.twin.click("preset");
      studio.twin.at("preset:default").scroll(-100);
      studio.click("preset:my-mix");
      studio.await("the preset's values", () -> studio.host.get(POSITION) == 35);
    }
  }

  @Test
  void theHostGetsSpaceUnlessAValueIsBeingTyped() throws Exception {
    try (Studio studio = new Studio(folder)) {
      studio.open(1);
      studio.click("zone1.gain.text");
      studio.screen.xdotool("type", "--", "-6 dB");
      studio.screen.xdotool("key", "Return", "f", "space", "F5");
      studio.await("the last key", () -> studio.events("key").contains("key F5"));
      assertThat(studio.events("key")).containsExactly("key space", "key F5");
      studio.await("the typed value", () -> studio.host.get(GAIN) == -6);
    }
  }

  @Test
  void theWindowFollowsItsCornerAndComesBackAfterItsProcessIsKilled() throws Exception {
    try (Studio studio = new Studio(folder)) {
      studio.open(1);
      Box grip = studio.twin.box("grip");
      studio.drag(grip.centreX(), grip.centreY(), 200, 100);
      studio.twin.host.requestSize(1300, 820);
      studio.await("the larger editor", () -> studio.screen.pixel(1298, 2) == Theme.WINDOW);
      studio.await("its last size", () -> studio.events("resize").contains("resize 1300 820"));

      ProcessHandle first = studio.host.editors().get(0);
      first.destroyForcibly();
      studio.await("the editor's end", () -> !studio.host.editors().contains(first));
      studio.host.set(POSITION, 45);
      studio.await("the next editor", () -> showsZoneAt(studio, 45, 1));
    }
  }

  @Test
  void withNoOpenGlTheWindowAndTheLogSaySoAndTheSoundGoesOn() throws Exception {
    try (Studio studio = new Studio(folder, "-extension", "GLX")) {
      studio.play(Signals.sources(0));
      studio.host.ask("open", 1);
      studio.await("the editor's complaint", () -> studio.log().contains("needs OpenGL"));
      // Of the notices, only the one that says so is this long.
      studio.await("the notice", () -> showsNoticeAround(studio, 320));
      studio.await("the sound", () -> studio.host.progress().peak() > 0.05);
      studio.host.set(Parameters.OUTPUT_GAIN, -40);
      studio.await("the host's own control", () -> studio.host.progress().peak() < 0.01);
      assertThat(studio.log()).doesNotContain("Exception");
    }
  }
}

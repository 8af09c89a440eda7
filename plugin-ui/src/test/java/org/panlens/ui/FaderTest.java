package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.ui.control.Fader;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Key;

class FaderTest extends EditorTestBase {
  @BeforeEach
  void openAsAUserWould() {
    editor = new HeadlessEditor(folder.resolve("presets"), host, null);
  }

  private Fader fader(String stem) {
    return (Fader) editor.control(stem + ".gain");
  }

  /** Takes the cap, and lets it go at a mark of the scale. */
  private void dragTo(String stem, double decibels) {
    Box box = fader(stem).box();
    double from = Fader.y(box, editor.value(stem + ".gain"));
    editor.at(box.centreX(), from).drag(0, Fader.y(box, decibels) - from);
  }

  @Test
  void vocalUpAndBassDownIsTwoDragsWithNoZoneOrMethodInSight() {
    dragTo("voice", 1.5);
    dragTo("bass", -12);

    assertThat(host.log)
        .containsExactly(
            "begin voice.gain",
            "change voice.gain +1.5 dB",
            "end voice.gain",
            "begin bass.gain",
            "change bass.gain -12 dB",
            "end bass.gain");
    assertThat(
            Stream.of("zone1", "zone1.gain", "method")
                .flatMap(id -> editor.scene().find(id).stream()))
        .isEmpty();
    assertThat(List.of(Key.DELETE, Key.A, Key.F2)).noneMatch(editor::key);
  }

  @Test
  void aFaderReachesBothEndsAndSettlesOnZero() {
    editor.at("drums.gain").drag(0, -1000);
    assertThat(editor.value("drums.gain")).isEqualTo(20);
    editor.at("drums.gain").drag(0, 1000);
    assertThat(editor.value("drums.gain")).isEqualTo(-40);
    dragTo("drums", 0.1);
    assertThat(editor.value("drums.gain")).isZero();
  }

  @Test
  void fadersAreTypedScrolledResetComparedAndUndone() {
    editor.click("other.gain.text");
    editor.enter("-3,5");
    editor.at("voice.gain").scroll(2);
    editor.click("b");
    editor.at("other.gain").doubleClick();
    Stream.of("drums.mute", "bass.solo", "undo").forEach(editor::click);
    assertThat(host.settings.toString()).isEqualTo("{voice.gain = +1 dB, drums.mute = on}");

    editor.click("a");
    assertThat(host.settings.toString()).isEqualTo("{voice.gain = +1 dB, other.gain = -3.5 dB}");
  }

  @ParameterizedTest
  @CsvSource({
    "method=informed, side file",
    "bass.mute=on, muted",
    "voice.solo=on, another stem is soloed"
  })
  void aFaderWithNoEffectIsDimmedAndSaysWhy(String setup, String reason) {
    assertThat(fader("bass").active()).isTrue();
    host.automate(setup);

    assertThat(fader("bass").active()).isFalse();
    assertThat(editor.at("bass.gain").help()).contains("no effect", reason);
  }

  @Test
  void theMeterShowsTheEnginesLevelBeforeAndAfterTheFaderEvenWhileThePictureIsFrozen() {
    host.stems = FakeHost.only(1, 0.005f); // a sine at -20 dB
    host.automate("drums.gain=-6");
    editor.click("freeze");
    editor.play(StereoSignals.sources(0));

    assertThat(fader("drums").inputDecibels(0)).isCloseTo(-20, within(0.01));
    assertThat(fader("drums").outputDecibels(1)).isCloseTo(-26, within(0.01));
    assertThat(fader("voice").inputDecibels(0)).isLessThan(-100);
    editor.click("drums.mute");
    assertThat(fader("drums").outputDecibels(0)).isLessThan(-100);
  }

  @Test
  void withNoLevelsFromTheEngineTheEditorFindsTheStemsItself() {
    host.stems = null;
    editor.play(StereoSignals.sources(-100)); // noise at -17 dB

    List<Fader> faders = Parameters.STEMS.stream().map(stem -> fader(stem.id())).toList();
    assertThat(faders).anyMatch(fader -> Math.abs(fader.inputDecibels(0) + 23) < 7);
    assertThat(faders).allMatch(fader -> fader.inputDecibels(1) < -30);
  }

  @Test
  void aNetworkThatTheEngineCannotLoadIsNamedInTheStatusLine() {
    editor.elapse(1);
    host.networkProblem = "the network's file is damaged";

    assertThat(editor.elapse(0.01)).isTrue();
    assertThat(editor.states()).contains("The network's file is damaged");
  }

  @Test
  void aMonoMixIsNoObstacleToTheFaders() {
    editor.play(StereoSignals.sources(0));

    assertThat(editor.states()).noneMatch(state -> state.startsWith("Mono"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zone1.gain=1",
        "zone1.position=L5",
        "zone3.on=on",
        "method=focus",
        "rest.gain=-1"
      })
  void theZonesComeOutWhenTheSettingsUseOneAndStayOut(String setup) {
    host.automate(setup);
    assertThat(editor.scene().find("zone1.gain")).isPresent();

    host.settings = Settings.DEFAULTS;
    assertThat(editor.scene().find("zone1.gain")).isPresent();
  }

  @Test
  void addingAZoneChangesNoSettingAndRemovingTheLastPutsThemAway() {
    editor.click("zones");
    assertThat(editor.scene().find("zone1")).isPresent();
    assertThat(host.log).isEmpty();

    editor.key(Key.DELETE);
    assertThat(editor.scene().find("tab1")).isEmpty();
    editor.click("zones");
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }
}

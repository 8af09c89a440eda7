package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.link.EditorHost;
import org.panlens.param.Settings;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Control;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Readout;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Key;

class MenusAndKeysTest extends EditorTestBase {
  @Test
  void aRightClickOnAZoneOffersItsActions() {
    host.automate("zone2.on=on zone2.position=R60 zone2.gain=5");
    for (String action : List.of("Mute", "Reset gain", "Name")) {
      editor.rightClick("zone2");
      editor.click("choice." + action);
    }
    editor.enter("Keys");
    assertThat(editor.label(2)).isEqualTo("Keys  Mute");
    assertThat(editor.value("zone2.gain")).isZero();

    editor.rightClick("tab2");
    editor.click("choice.Remove");
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  @ParameterizedTest
  @CsvSource({
    "zone1.gain, zone1.gain",
    "zone1.low.text, zone1.low",
    "zone1.on, zone1.on",
    "bypass, bypass",
    "method, method",
    "drums.gain, drums.gain",
    "bass.mute, bass.mute",
    "zone1.drums, zone1.drums",
    "latency, latency"
  })
  void aRightClickOnAControlOpensTheHostsMenuInPhysicalPixels(String control, String parameter) {
    host.hasMenu = true;
    host.window = new EditorHost.Window(1, 2200, 1440, 2, true);
    editor.rightClick(control);

    Box box = editor.box(control);
    assertThat(host.log)
        .containsExactly(
            "menu "
                + parameter
                + " "
                + (int) (2 * box.centreX())
                + " "
                + (int) (2 * box.centreY()));
  }

  @Test
  void aHostWithNoMenuGetsOneThatResets() {
    host.automate("rest.gain=-3");
    editor.rightClick("rest.gain");
    editor.click("choice.Reset");

    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void aWholeJobCanBeDoneFromTheKeyboard() {
    editor.play(StereoSignals.sources(-60));
    editor.tabTo("source.L60");
    editor.key(Key.ENTER);
    editor.tabTo("zone1.gain.text");
    editor.key(Key.UP);
    editor.key(Key.UP);
    editor.key(Key.TAB);
    editor.key(Key.ENTER);
    editor.enter("R30");
    editor.tabTo("latency");
    editor.key(Key.ENTER);
    editor.key(Key.DOWN);
    editor.key(Key.ENTER);
    editor.key(Key.ESCAPE);
    editor.key(Key.MENU);
    editor.key(Key.DOWN);
    editor.key(Key.DOWN);
    editor.key(Key.ENTER);
    assertThat(host.settings.toString())
        .isEqualTo(
            "{zone1.position = L60, zone1.gain = +1 dB, zone1.move = +90, zone1.solo = on, latency = live}");

    editor.tabTo("preset");
    editor.key(Key.ENTER);
    editor.tabTo("preset.save");
    editor.key(Key.ENTER);
    editor.enter("By keys");
    assertThat(editor.library.user()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"filters", "align"})
  void tabReachesEveryButtonAndValue(String drawer) {
    host.automate("method=informed");
    editor.click(drawer);
    for (Element element : editor.scene().elements()) {
      if (element instanceof Readout
          || (element instanceof Button button
              && button.enabled()
              && !button.id().equals("audition"))) {
        editor.tabTo(((Control) element).id());
        assertThat(editor.help()).isEqualTo(((Control) element).help());
      }
    }
  }

  @Test
  void theHostKeepsItsTransportKeys() {
    List<Key> transport =
        List.of(
            Key.SPACE,
            Key.ENTER,
            Key.HOME,
            Key.END,
            Key.LEFT,
            Key.RIGHT,
            Key.UP,
            Key.DOWN,
            Key.L,
            Key.ESCAPE,
            Key.OTHER);
    assertThat(transport).noneMatch(editor::key);

    editor.tabTo("zone1.gain.text");
    assertThat(List.of(Key.SPACE, Key.HOME, Key.END)).noneMatch(editor::key);

    assertThat(editor.key(Key.ESCAPE)).isTrue();
    assertThat(transport).noneMatch(editor::key);
  }
}

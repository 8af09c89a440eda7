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

class MenusAndKeysTest extends AtADesk {
  @Test
  void aRightClickOnAZoneOffersItsActions() {
    host.automate("zone2.on=on zone2.position=R60 zone2.gain=5");
    for (String action : List.of("Mute", "Reset gain", "Name")) {
      desk.rightClick("zone2");
      desk.click("choice." + action);
    }
    desk.enter("Keys");
    assertThat(desk.label(2)).isEqualTo("Keys  Mute");
    assertThat(desk.value("zone2.gain")).isZero();

    desk.rightClick("tab2");
    desk.click("choice.Remove");
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  @ParameterizedTest
  @CsvSource({
    "zone1.gain, zone1.gain",
    "zone1.low.text, zone1.low",
    "zone1.on, zone1.on",
    "bypass, bypass",
    "method.focus, method",
    "latency, latency"
  })
  void aRightClickOnAControlOpensTheHostsMenuInPhysicalPixels(String control, String parameter) {
    host.hasMenu = true;
    host.window = new EditorHost.Window(1, 2200, 1440, 2, true);
    desk.rightClick(control);

    Box box = desk.box(control);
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
    desk.rightClick("rest.gain");
    desk.click("choice.Reset");

    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void aWholeJobCanBeDoneFromTheKeyboard() {
    desk.play(Signals.sources(-60));
    desk.tabTo("source.L60");
    desk.key(Key.ENTER);
    desk.tabTo("zone1.gain.text");
    desk.key(Key.UP);
    desk.key(Key.UP);
    desk.key(Key.TAB);
    desk.key(Key.ENTER);
    desk.enter("R30");
    desk.tabTo("latency");
    desk.key(Key.ENTER);
    desk.key(Key.DOWN);
    desk.key(Key.ENTER);
    desk.key(Key.ESCAPE);
    desk.key(Key.MENU);
    desk.key(Key.DOWN);
    desk.key(Key.DOWN);
    desk.key(Key.ENTER);
    assertThat(host.settings.toString())
        .isEqualTo(
            "{zone1.position = L60, zone1.gain = +1 dB, zone1.move = +90, zone1.solo = on, latency = live}");

    desk.tabTo("preset");
    desk.key(Key.ENTER);
    desk.tabTo("preset.save");
    desk.key(Key.ENTER);
    desk.enter("By keys");
    assertThat(desk.library.user()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"filters", "align"})
  void tabReachesEveryButtonAndValue(String drawer) {
    host.automate("method=informed");
    desk.click(drawer);
    for (Element element : desk.scene().elements()) {
      if (element instanceof Readout
          || (element instanceof Button button
              && button.enabled()
              && !button.id().equals("audition"))) {
        desk.tabTo(((Control) element).id());
        assertThat(desk.help()).isEqualTo(((Control) element).help());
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
    assertThat(transport).noneMatch(desk::key);

    desk.tabTo("zone1.gain.text");
    assertThat(List.of(Key.SPACE, Key.HOME, Key.END)).noneMatch(desk::key);

    assertThat(desk.key(Key.ESCAPE)).isTrue();
    assertThat(transport).noneMatch(desk::key);
  }
}

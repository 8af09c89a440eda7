package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.ui.control.Control;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Key;

class HistoryTest extends AtADesk {

  @Test
  void undoTakesBackAWholeDragAsAGestureAndRedoRepeatsIt() {
    desk.at("zone1.gain").press().by(0, -8).by(0, -8).release();
    host.log.clear();
    desk.control = true;
    desk.key(Key.Z);
    assertThat(host.log)
        .containsExactly("begin zone1.gain", "change zone1.gain 0 dB", "end zone1.gain");
    desk.shift = true;
    desk.key(Key.Z);
    assertThat(desk.value("zone1.gain")).isEqualTo(4);
  }

  @Test
  void undoLeavesWhatTheHostChangedMeanwhile() {
    desk.click("zone1.mute");
    host.automate("zone1.position=R40");
    host.setPresetName("From the host");
    desk.click("undo");
    assertThat(host.settings.toString()).isEqualTo("{zone1.position = R40}");
    assertThat(host.presetName()).isEqualTo("From the host");
  }

  @Test
  void aNewEditEndsRedo() {
    desk.click("zone1.mute");
    desk.click("undo");
    desk.click("zone1.solo");
    desk.click("redo");
    assertThat(host.settings.toString()).isEqualTo("{zone1.solo = on}");
  }

  @Test
  void aAndBKeepTheirOwnSettingsAndHistoriesAndShareBypass() {
    desk.click("zone1.mute");
    desk.click("b");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on}");
    desk.click("method.focus");
    desk.click("bypass");
    desk.click("a");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on, bypass = on}");
    desk.click("undo");
    desk.click("b");
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.mute = on, method = focus, bypass = on}");
    desk.click("copy");
    desk.click("a");
    assertThat(desk.text("method")).isEqualTo("focus");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void whateverAHandDoesGesturesStayInOrderAndUndoGetsBackToTheStart(long seed) {
    Random random = new Random(seed);
    desk.click("filters");
    for (int step = 0; step < 250; step++) {
      List<Control> controls =
          desk.scene().elements().stream()
              .filter(Control.class::isInstance)
              .map(Control.class::cast)
              .filter(
                  control -> !Set.of("b", "panel", "grip", "side.choose").contains(control.id()))
              .toList();
      Box box = controls.get(random.nextInt(controls.size())).box();
      desk.shift = random.nextInt(5) == 0;
      desk.control = random.nextInt(9) == 0;
      desk.at(box.centreX(), box.centreY());
      switch (random.nextInt(6)) {
        case 0 -> desk.doubleClick();
        case 1 -> desk.scroll(random.nextInt(-3, 4));
        case 2 -> desk.key(Key.values()[random.nextInt(Key.values().length)]);
        case 3 -> desk.press().release();
        default -> {
          desk.press().by(random.nextGaussian() * 200, random.nextGaussian() * 200);
          desk.key(random.nextBoolean() ? Key.Z : Key.DELETE);
          desk.by(20, 20).release();
        }
      }
    }
    assertThat(host.log).hasSizeGreaterThan(100);
    while (desk.session.edits().canUndo()) {
      desk.session.edits().undo();
    }
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void aRecallHoldsEveryParameterBeforeItChangesAny() {
    desk.session
        .presets()
        .load(
            new Preset(
                "Loud", "", Settings.DEFAULTS.with("zone1.gain", "12").with("output.gain", "-12")));
    desk.click("undo");

    assertThat(host.log)
        .extracting(line -> line.charAt(0))
        .containsExactly('b', 'b', 'c', 'c', 'e', 'e', 'b', 'b', 'c', 'c', 'e', 'e');
  }
}

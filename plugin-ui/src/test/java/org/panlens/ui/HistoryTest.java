package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.ui.control.Control;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Key;

class HistoryTest extends EditorTestBase {

  @Test
  void undoTakesBackAWholeDragAsAGestureAndRedoRepeatsIt() {
    editor.at("zone1.gain").press().by(0, -8).by(0, -8).release();
    host.log.clear();
    editor.control = true;
    editor.key(Key.Z);
    assertThat(host.log)
        .containsExactly("begin zone1.gain", "change zone1.gain 0 dB", "end zone1.gain");
    editor.shift = true;
    editor.key(Key.Z);
    assertThat(editor.value("zone1.gain")).isEqualTo(4);
  }

  @Test
  void undoLeavesWhatTheHostChangedMeanwhile() {
    editor.click("zone1.mute");
    host.automate("zone1.position=R40");
    host.setPresetName("From the host");
    editor.click("undo");
    assertThat(host.settings.toString()).isEqualTo("{zone1.position = R40}");
    assertThat(host.presetName()).isEqualTo("From the host");
  }

  @Test
  void aNewEditEndsRedo() {
    editor.click("zone1.mute");
    editor.click("undo");
    editor.click("zone1.solo");
    editor.click("redo");
    assertThat(host.settings.toString()).isEqualTo("{zone1.solo = on}");
  }

  @Test
  void aAndBKeepTheirOwnSettingsAndHistoriesAndShareBypass() {
    editor.click("zone1.mute");
    editor.click("b");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on}");
    editor.choose("method", "Cleanest (Focus)");
    editor.click("bypass");
    editor.click("a");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on, bypass = on}");
    editor.click("undo");
    editor.click("b");
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.mute = on, method = focus, bypass = on}");
    editor.click("copy");
    editor.click("a");
    assertThat(editor.text("method")).isEqualTo("focus");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void whateverAHandDoesGesturesStayInOrderAndUndoGetsBackToTheStart(long seed) {
    Random random = new Random(seed);
    editor.click("filters");
    for (int step = 0; step < 250; step++) {
      List<Control> controls =
          editor.scene().elements().stream()
              .filter(Control.class::isInstance)
              .map(Control.class::cast)
              .filter(
                  control -> !Set.of("b", "panel", "grip", "side.choose").contains(control.id()))
              .toList();
      Box box = controls.get(random.nextInt(controls.size())).box();
      editor.shift = random.nextInt(5) == 0;
      editor.control = random.nextInt(9) == 0;
      editor.at(box.centreX(), box.centreY());
      switch (random.nextInt(6)) {
        case 0 -> editor.doubleClick();
        case 1 -> editor.scroll(random.nextInt(-3, 4));
        case 2 -> editor.key(Key.values()[random.nextInt(Key.values().length)]);
        case 3 -> editor.press().release();
        default -> {
          editor.press().by(random.nextGaussian() * 200, random.nextGaussian() * 200);
          editor.key(random.nextBoolean() ? Key.Z : Key.DELETE);
          editor.by(20, 20).release();
        }
      }
    }
    assertThat(host.log).hasSizeGreaterThan(100);
    while (editor.model.edits().canUndo()) {
      editor.model.edits().undo();
    }
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void aPresetUndoRedoAndAOrBHoldEveryParameterBeforeTheyChangeAny() {
    editor
        .model
        .presets()
        .load(
            new Preset(
                "Loud", "", Settings.DEFAULTS.with("zone1.gain", "12").with("output.gain", "-12")));
    Stream.of("undo", "b", "a", "redo", "b").forEach(editor::click);

    assertThat(host.log.stream().map(line -> line.substring(0, 1)).collect(Collectors.joining()))
        .isEqualTo("bbccee".repeat(4));
  }
}

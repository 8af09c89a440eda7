package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.link.EditorHost;
import org.panlens.param.Settings;
import org.panlens.ui.input.Key;

class PersistenceTest extends EditorTestBase {
  private void name(String name) {
    editor.key(Key.F2);
    editor.enter(name);
  }

  @Test
  void undoRedoAndTheOtherSideOutlastTheEditor() {
    editor.click("zone1.mute");
    editor.click("b");
    editor.choose("method", "Cleanest (Focus)");
    editor.click("zone1.solo");
    editor.click("undo");

    reopen();
    editor.click("redo");
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.solo = on, zone1.mute = on, method = focus}");
    editor.click("a");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on}");

    reopen();
    editor.click("undo");
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  /**
   * The first form of the text, as projects hold it. One field is a later release's, one damaged.
   */
  @Test
  void aProjectBringsBackTheOtherSideAndTheNames() {
    host.memos.put(
        EditorHost.StoredText.PROJECT,
        "bad=%x&later=1&name1=Lead+%26+%C3%A9cho&other=104%3D-4.5%26999%3D1.0%26name1%3DBass%26preset%3DMine&side=B");
    assertThat(editor.label(1)).isEqualTo("Lead & écho  0.0 dB");
    assertThat(editor.model.edits().onB()).isTrue();

    editor.click("a");

    assertThat(editor.label(1)).isEqualTo("Bass  -4.5 dB");
    assertThat(host.presetName()).isEqualTo("Mine");
    assertThat(host.storedText(EditorHost.StoredText.PROJECT)).contains("later=1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCopyCanBeUndoneOnEitherSide(boolean lookFirst) {
    editor.click("b");
    editor.click("zone1.solo");
    editor.click("a");
    editor.click("zone1.mute");
    editor.click("copy");

    editor.click(lookFirst ? "b" : "undo");
    editor.click(lookFirst ? "undo" : "b");

    assertThat(host.settings.toString()).isEqualTo("{zone1.solo = on}");
    editor.click("a");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on}");
  }

  @Test
  void aLongHistoryLosesOnlyItsOldestSteps() {
    for (int step = 1; step <= 400; step++) {
      editor.model.zones().rename(0, "€".repeat(20) + step);
    }
    reopen();
    for (int step = 0; step < 100; step++) {
      editor.model.edits().undo();
    }

    assertThat(editor.model.zones().name(0)).endsWith("€300");
  }

  @Test
  void aNameGoesWithItsZoneAndComesBackWithUndo() {
    name("Guitar");
    editor.click("preset.next");
    assertThat(editor.label(1)).doesNotContain("Guitar");

    editor.click("undo");
    reopen();
    assertThat(editor.label(1)).isEqualTo("Guitar  0.0 dB");

    name("x".repeat(25));
    assertThat(editor.notice()).contains("at most 24");
  }

  @Test
  void presetsAndTheComparisonLeaveTheAlignmentAlone() {
    editor.click("b");
    host.automate("align.delay=0.25");
    editor.click("preset.next");
    assertThat(editor.model.presets().modified()).isFalse();
    editor.click("a");

    assertThat(host.settings.toString()).isEqualTo("{align.delay = +0.25 ms}");
  }
}

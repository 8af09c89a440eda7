package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.link.EditorHost;
import org.panlens.param.Settings;
import org.panlens.ui.input.Key;

class NoLostWorkTest extends AtADesk {
  private void name(String name) {
    desk.key(Key.F2);
    desk.enter(name);
  }

  @Test
  void undoRedoAndTheOtherSideOutlastTheEditor() {
    desk.click("zone1.mute");
    desk.click("b");
    desk.click("method.focus");
    desk.click("zone1.solo");
    desk.click("undo");

    reopen();
    desk.click("redo");
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.solo = on, zone1.mute = on, method = focus}");
    desk.click("a");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on}");

    reopen();
    desk.click("undo");
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  /**
   * The first form of the text, as projects hold it. One field is a later release's, one damaged.
   */
  @Test
  void aProjectBringsBackTheOtherSideAndTheNames() {
    host.memos.put(
        EditorHost.Memo.PROJECT,
        "bad=%x&later=1&name1=Lead+%26+%C3%A9cho&other=104%3D-4.5%26999%3D1.0%26name1%3DBass%26preset%3DMine&side=B");
    assertThat(desk.label(1)).isEqualTo("Lead & écho  0.0 dB");
    assertThat(desk.session.edits().onB()).isTrue();

    desk.click("a");

    assertThat(desk.label(1)).isEqualTo("Bass  -4.5 dB");
    assertThat(host.presetName()).isEqualTo("Mine");
    assertThat(host.memo(EditorHost.Memo.PROJECT)).contains("later=1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCopyCanBeUndoneOnEitherSide(boolean lookFirst) {
    desk.click("b");
    desk.click("zone1.solo");
    desk.click("a");
    desk.click("zone1.mute");
    desk.click("copy");

    desk.click(lookFirst ? "b" : "undo");
    desk.click(lookFirst ? "undo" : "b");

    assertThat(host.settings.toString()).isEqualTo("{zone1.solo = on}");
    desk.click("a");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on}");
  }

  @Test
  void aLongHistoryLosesOnlyItsOldestSteps() {
    for (int step = 1; step <= 400; step++) {
      desk.session.zones().rename(0, "€".repeat(20) + step);
    }
    reopen();
    for (int step = 0; step < 100; step++) {
      desk.session.edits().undo();
    }

    assertThat(desk.session.zones().name(0)).endsWith("€300");
  }

  @Test
  void aNameGoesWithItsZoneAndComesBackWithUndo() {
    name("Guitar");
    desk.click("preset.next");
    assertThat(desk.label(1)).doesNotContain("Guitar");

    desk.click("undo");
    reopen();
    assertThat(desk.label(1)).isEqualTo("Guitar  0.0 dB");

    name("x".repeat(25));
    assertThat(desk.notice()).contains("at most 24");
  }

  @Test
  void presetsAndTheComparisonLeaveTheAlignmentAlone() {
    desk.click("b");
    host.automate("align.delay=0.25");
    desk.click("preset.next");
    assertThat(desk.session.presets().modified()).isFalse();
    desk.click("a");

    assertThat(host.settings.toString()).isEqualTo("{align.delay = +0.25 ms}");
  }
}

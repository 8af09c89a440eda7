package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Knob;
import org.panlens.ui.input.Key;

class KnobTest extends EditorTestBase {

  @Test
  void aDragUpTurnsAKnobUpAndShiftMakesItTenTimesFiner() {
    editor.at("zone1.gain").press().by(0, -40);
    assertThat(editor.value("zone1.gain")).isEqualTo(10);
    editor.shift = true;
    editor.by(0, -40).release();
    assertThat(editor.value("zone1.gain")).isEqualTo(11);
  }

  @Test
  void aDoubleClickResets() {
    host.automate("zone1.width=77");
    editor.at("zone1.width").doubleClick();
    assertThat(editor.value("zone1.width")).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"position", "width", "slope", "gain", "move", "spread", "tame", "low", "high"})
  void everyNotchOfTheWheelMovesAKnobFromEndToEnd(String name) {
    Parameter parameter = Parameters.find("zone1." + name);
    host.settings = host.settings.with(parameter, parameter.min());
    editor.at(parameter.id());
    for (double last = parameter.min(); last < parameter.max(); last = host.value(parameter)) {
      editor.scroll(1);
      assertThat(host.value(parameter)).isGreaterThan(last);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "position|l60|-60",
        "gain|−3,5 dB|-3.5",
        "high|9k|9000",
        "slope|hard|200",
        "spread|50 %|50"
      })
  void aTypedValueIsOneGesture(String name, String typed, double value) {
    editor.click("zone1." + name + ".text");
    editor.enter(typed);
    assertThat(editor.value("zone1." + name)).isEqualTo(value);
    assertThat(host.log).hasSize(3);
    assertThat(editor.model.popup()).isEmpty();
  }

  @Test
  void aBadValueIsExplainedAndCanBeMended() {
    editor.click("zone1.gain.text");
    editor.enter("99");
    assertThat(editor.notice()).contains("Zone 1 Gain", "+20");
    assertThat(host.log).isEmpty();
    editor.key(Key.BACKSPACE);
    editor.key(Key.ENTER);
    assertThat(editor.value("zone1.gain")).isEqualTo(9);
    assertThat(editor.notice()).isEmpty();
  }

  @Test
  void escapeOrAnUntouchedEntryLeavesAllTheDigits() {
    host.automate("zone1.gain=1.234");
    editor.click("zone1.gain.text");
    editor.key(Key.ENTER);
    editor.click("zone1.gain.text");
    editor.input.typed("5");
    editor.key(Key.ESCAPE);
    assertThat(editor.value("zone1.gain")).isEqualTo(1.234);
  }

  @Test
  void spaceGoesToTheHostUnlessAValueIsBeingTyped() {
    assertThat(editor.key(Key.SPACE)).isFalse();
    editor.click("preset");
    assertThat(editor.key(Key.SPACE)).isFalse();
    editor.key(Key.ESCAPE);
    editor.click("zone1.gain.text");
    assertThat(editor.key(Key.SPACE)).isTrue();
    editor.key(Key.ESCAPE);
    assertThat(editor.key(Key.SPACE)).isFalse();
    assertThat(editor.key(Key.ESCAPE)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "method=focus, zone1.slope, this method does not use it",
    "method=informed zone1.stem=2, zone1.position, by name",
    "zone1.mute=on, zone1.gain, muted",
    "zone1.mute=on, zone1.tame, muted",
    "zone2.on=on zone2.solo=on, zone1.move, another zone is soloed",
    "zone1.solo=on, rest.gain, soloed",
    "zone1.on=off, zone1.low, off"
  })
  void aControlWithNoEffectIsShownAsInactiveWithTheReason(String setup, String id, String reason) {
    assertThat(((Knob) editor.control(id)).active()).isTrue();
    host.automate(setup);
    assertThat(((Knob) editor.control(id)).active()).isFalse();
    assertThat(editor.at(id).help()).contains("no effect", reason);
  }

  @Test
  void theLatencyMenuSetsTheLatency() {
    editor.click("latency");
    editor.click("choice.Live");
    assertThat(host.log).containsExactly("begin latency", "change latency live", "end latency");
    assertThat(editor.model.popup()).isEmpty();
  }

  @Test
  void aButtonLetGoElsewhereDoesNothing() {
    editor.at("bypass").drag(0, 200);
    assertThat(host.log).isEmpty();
  }
}

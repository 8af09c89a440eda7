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

class KnobTest extends AtADesk {

  @Test
  void aDragUpTurnsAKnobUpAndShiftMakesItTenTimesFiner() {
    desk.at("zone1.gain").press().by(0, -40);
    assertThat(desk.value("zone1.gain")).isEqualTo(10);
    desk.shift = true;
    desk.by(0, -40).release();
    assertThat(desk.value("zone1.gain")).isEqualTo(11);
  }

  @Test
  void aDoubleClickResets() {
    host.automate("zone1.width=77");
    desk.at("zone1.width").doubleClick();
    assertThat(desk.value("zone1.width")).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"position", "width", "slope", "gain", "move", "low", "high"})
  void everyNotchOfTheWheelMovesAKnobFromEndToEnd(String name) {
    Parameter parameter = Parameters.find("zone1." + name);
    host.settings = host.settings.with(parameter, parameter.min());
    desk.at(parameter.id());
    for (double last = parameter.min(); last < parameter.max(); last = host.value(parameter)) {
      desk.scroll(1);
      assertThat(host.value(parameter)).isGreaterThan(last);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"position|l60|-60", "gain|−3,5 dB|-3.5", "high|9k|9000", "slope|hard|200"})
  void aTypedValueIsOneGesture(String name, String typed, double value) {
    desk.click("zone1." + name + ".text");
    desk.enter(typed);
    assertThat(desk.value("zone1." + name)).isEqualTo(value);
    assertThat(host.log).hasSize(3);
    assertThat(desk.session.popup()).isEmpty();
  }

  @Test
  void aBadValueIsExplainedAndCanBeMended() {
    desk.click("zone1.gain.text");
    desk.enter("99");
    assertThat(desk.notice()).contains("Zone 1 Gain", "+20");
    assertThat(host.log).isEmpty();
    desk.key(Key.BACKSPACE);
    desk.key(Key.ENTER);
    assertThat(desk.value("zone1.gain")).isEqualTo(9);
    assertThat(desk.notice()).isEmpty();
  }

  @Test
  void escapeOrAnUntouchedEntryLeavesAllTheDigits() {
    host.automate("zone1.gain=1.234");
    desk.click("zone1.gain.text");
    desk.key(Key.ENTER);
    desk.click("zone1.gain.text");
    desk.input.typed("5");
    desk.key(Key.ESCAPE);
    assertThat(desk.value("zone1.gain")).isEqualTo(1.234);
  }

  @Test
  void spaceGoesToTheHostUnlessAValueIsBeingTyped() {
    assertThat(desk.key(Key.SPACE)).isFalse();
    desk.click("preset");
    assertThat(desk.key(Key.SPACE)).isFalse();
    desk.key(Key.ESCAPE);
    desk.click("zone1.gain.text");
    assertThat(desk.key(Key.SPACE)).isTrue();
    desk.key(Key.ESCAPE);
    assertThat(desk.key(Key.SPACE)).isFalse();
    assertThat(desk.key(Key.ESCAPE)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "method=focus, zone1.slope, this method does not use it",
    "method=informed zone1.stem=2, zone1.position, by name",
    "zone1.mute=on, zone1.gain, muted",
    "zone2.on=on zone2.solo=on, zone1.move, another zone is soloed",
    "zone1.solo=on, rest.gain, soloed",
    "zone1.on=off, zone1.low, off"
  })
  void aControlWithNoEffectIsShownAsInactiveWithTheReason(String setup, String id, String reason) {
    assertThat(((Knob) desk.control(id)).active()).isTrue();
    host.automate(setup);
    assertThat(((Knob) desk.control(id)).active()).isFalse();
    assertThat(desk.at(id).help()).contains("no effect", reason);
  }

  @Test
  void theLatencyMenuSetsTheLatency() {
    desk.click("latency");
    desk.click("choice.Live");
    assertThat(host.log).containsExactly("begin latency", "change latency live", "end latency");
    assertThat(desk.session.popup()).isEmpty();
  }

  @Test
  void aButtonLetGoElsewhereDoesNothing() {
    desk.at("bypass").drag(0, 200);
    assertThat(host.log).isEmpty();
  }
}

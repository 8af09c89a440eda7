package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Settings;
import org.panlens.ui.control.Control;
import org.panlens.ui.draw.Box;

class ZoneStemsTest extends EditorTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drums|{zone1.drums = only}|Drums",
        "drums bass|{zone1.drums = only, zone1.bass = only}|Drums + Bass",
        "drums bass other|{zone1.voice = without}|No voice",
        "drums bass drums|{zone1.bass = only}|Bass",
        "drums drums|{}|''",
        "voice drums bass other|{}|''"
      })
  void clicksChooseAZonesStems(String clicks, String settings, String words) {
    Stream.of(clicks.split(" ", -1)).forEach(stem -> editor.click("zone1." + stem));

    assertThat(host.settings.toString()).isEqualTo(settings);
    assertThat(editor.label(1)).isEqualTo((words + "  0.0 dB").strip());
  }

  @Test
  void allIsOneStepThatClearsEveryMark() {
    host.automate("zone1.voice=only zone1.bass=without");
    editor.click("stems.all");
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);

    editor.click("undo");
    assertThat(editor.label(1)).startsWith("Voice");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "output.gain=0",
        "zone1.width=400 zone2.width=400 zone3.width=400 zone4.width=400",
        "zone1.high=150 zone2.low=150 zone2.high=8k zone3.low=5k zone3.high=10k",
        "zone1.position=L100 zone2.position=L100 zone3.position=L100 zone4.position=L100"
      })
  void fourZonesInOnePlaceCanEachBeSeenAndHeld(String setup) {
    host.automate("zone2.on=on zone3.on=on zone4.on=on " + setup);
    host.automate("zone1.voice=only zone2.drums=only zone3.bass=only zone4.other=only");
    List<String> zones = List.of("zone1", "zone2", "zone3", "zone4");

    assertThat(zones.stream().map(editor::box)).doesNotHaveDuplicates();
    for (String zone : zones) {
      editor.click(zone + ".badge");
      for (String part : List.of(".badge", ".handle", ".edge.left", ".edge.top", ".edge.bottom")) {
        editor.at(zone + part);
        assertThat(editor.input.state(editor.scene()).control().map(Control::id))
            .contains(zone + part);
      }
      Box handle = editor.box(zone + ".handle");
      assertThat(editor.box(zone).contains(handle.centreX(), handle.centreY())).isTrue();
      if (!setup.contains("400")) {
        assertThat(zones)
            .as("under the badge of %s", zone)
            .noneMatch(other -> editor.box(other).overlaps(editor.box(zone + ".badge")));
      }
    }
  }
}

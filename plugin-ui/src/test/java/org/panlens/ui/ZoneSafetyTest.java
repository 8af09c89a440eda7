package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.Processor;
import org.panlens.param.Settings;
import org.panlens.ui.control.OverlapHatch;

class ZoneSafetyTest extends EditorTestBase {
  private float[] sound() {
    float[][] audio = StereoSignals.reverb();
    new Processor(FakeHost.RATE, host.settings)
        .process(audio[0], audio[1], audio[0], audio[1], 0, 12_000);
    return audio[0];
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zone1.mute=on",
        "zone1.solo=on zone1.width=400",
        "rest.gain=-9",
        "zone1.spread=0",
        "zone1.move=50 method=focus",
        "zone2.gain=6",
        "output.gain=1"
      })
  void aNewZoneNeverChangesTheSound(String settings) {
    host.automate(settings);
    float[] before = sound();

    editor.click("tab2");
    editor.click("tab3");
    editor.at("zone3").drag(editor.axes().x(0) - editor.box("zone3").centreX(), 0);
    editor.at(editor.axes().x(70), editor.axes().y(1000)).doubleClick();

    assertThat(editor.scene().find("zone3")).isPresent();
    assertThat(sound()).isEqualTo(before);
  }

  @Test
  void aWaitingZoneStartsWithItsFirstJobInOneStepOfUndo() {
    host.automate("zone1.mute=on");
    editor.click("tab2");
    assertThat(editor.label(2)).isEqualTo("Ready");

    editor.click("zone2.solo");
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.mute = on, zone2.on = on, zone2.position = L50, zone2.solo = on}");

    editor.click("undo");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on, zone2.position = L50}");
  }

  @ParameterizedTest
  @CsvSource({"spread, 50, Spread 50 %", "tame, 6, Tame"})
  void spreadOrTameStartsAWaitingZone(String name, String typed, String label) {
    host.automate("zone1.mute=on");
    editor.click("tab2");
    editor.click("zone2." + name + ".text");
    editor.enter(typed);

    assertThat(editor.text("zone2.on")).isEqualTo("on");
    assertThat(editor.label(2)).isEqualTo(label);
  }

  @Test
  void undoTakesAWaitingZoneAway() {
    host.automate("zone1.mute=on");
    editor.click("tab2");
    editor.click("undo");

    assertThat(editor.scene().find("zone2")).isEmpty();
    assertThat(editor.model.zones().selected()).isZero();
  }

  @Test
  void aPresetThatTheHostRecallsTakesAWaitingZoneAway() {
    host.automate("zone1.mute=on");
    editor.click("tab2");

    host.settings = Settings.DEFAULTS;
    host.setPresetName("From the host");
    editor.elapse(0.1);

    assertThat(editor.scene().find("zone2")).isEmpty();
  }

  @Test
  void aWaitingZoneCanBeHeardAloneAndThenWaitsAgain() {
    host.automate("zone1.mute=on");
    editor.click("tab2");
    editor.at("audition").press();
    assertThat(List.of(host.audition, (int) editor.value("zone2.on"))).containsExactly(1, 1);

    editor.release();
    assertThat(List.of(host.audition, (int) editor.value("zone2.on"))).containsExactly(-1, 0);
  }

  @Test
  void zonesThatShareSaySoAndTheOverlapIsHatched() {
    host.automate("zone1.mute=on zone2.on=on zone2.position=R10 zone3.on=on zone3.position=R70");

    assertThat(List.of(editor.label(1), editor.label(2), editor.label(3)))
        .containsExactly("Mute · shares with 2", "0.0 dB · shares with 1", "0.0 dB");
    assertThat(editor.scene().elements())
        .filteredOn(OverlapHatch.class::isInstance)
        .singleElement()
        .satisfies(
            hatch ->
                assertThat(editor.axes().units(hatch.box().width())).isCloseTo(10, within(0.01)));

    host.automate("zone1.high=500 zone2.low=500");
    assertThat(editor.label(1)).isEqualTo("Mute");
  }

  @ParameterizedTest
  @CsvSource({"R30, 90", "30 r, 90", "c, 60", "L100, -40", "+30, 30", "-30, -30", "30, 30"})
  void aPlaceTypedIntoMoveIsADestinationAndANumberADistance(String typed, double move) {
    host.automate("zone1.position=L60");
    editor.click("zone1.move.text");
    editor.enter(typed);

    assertThat(editor.value("zone1.move")).isEqualTo(move);
  }

  @Test
  void scrollingOverEmptySpaceChangesNothing() {
    editor.at(editor.axes().x(70), editor.axes().y(1000)).scroll(3);

    assertThat(host.log).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"zone1.width=20", "zone1.width=120", "zone1.width=400 zone1.voice=only"})
  void theWheelTurnsTheGainWhereverTheHintSaysSo(String zone) {
    for (int position = -95; position <= 95; position += 19) {
      for (int hertz = 30; hertz < 20_000; hertz *= 4) {
        host.automate(zone + " zone1.gain=0");
        editor.at(editor.axes().x(position), editor.axes().y(hertz)).scroll(2);

        if (editor.help().contains("Scroll for gain")) {
          assertThat(editor.value("zone1.gain")).as("at %d, %d Hz", position, hertz).isEqualTo(1);
        }
      }
    }
    assertThat(host.log).isNotEmpty();
  }

  @Test
  void aPresetNeverLeavesASwitchedOffZoneSelected() {
    editor.click("tab3");
    editor.click("zone3.on");
    assertThat(editor.model.zones().selected()).isEqualTo(2);
    editor.click("preset.next");
    assertThat(editor.model.zones().selected()).isZero();

    host.automate("zone4.on=on");
    editor.click("tab4");
    host.settings = Settings.DEFAULTS;
    assertThat(editor.model.zones().selected()).as("when the host recalls one").isZero();
  }

  @Test
  void aZoneThatIsSwitchedOffKeepsItsWork() {
    host.automate("zone2.on=on zone2.gain=4");
    editor.click("tab2");
    editor.click("zone2.on");
    editor.click("tab1");
    editor.click("tab2");
    editor.click("zone2.on");

    assertThat(host.settings.toString()).isEqualTo("{zone2.on = on, zone2.gain = +4 dB}");
  }

  @Test
  void aFailedExportIsOnShowUntilItIsClickedAway() {
    editor.elapse(1);
    host.failedExport = "The export is not processed.";
    assertThat(editor.elapse(60)).isTrue();
    assertThat(editor.banners()).containsExactly("The export is not processed.");

    editor.click("banner.failed");
    assertThat(editor.banners()).isEmpty();
  }
}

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
import org.panlens.ui.control.Overlap;

class NoSurprisesTest extends AtADesk {
  private float[] sound() {
    float[][] audio = Signals.reverb();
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
        "zone1.move=50 method=focus",
        "zone2.gain=6",
        "output.gain=1"
      })
  void aNewZoneNeverChangesTheSound(String settings) {
    host.automate(settings);
    float[] before = sound();

    desk.click("tab2");
    desk.click("tab3");
    desk.at("zone3").drag(desk.axes().x(0) - desk.box("zone3").centreX(), 0);
    desk.at(desk.axes().x(70), desk.axes().y(1000)).doubleClick();

    assertThat(desk.scene().find("zone3")).isPresent();
    assertThat(sound()).isEqualTo(before);
  }

  @Test
  void aWaitingZoneStartsWithItsFirstJobInOneStepOfUndo() {
    host.automate("zone1.mute=on");
    desk.click("tab2");
    assertThat(desk.label(2)).isEqualTo("Ready");

    desk.click("zone2.solo");
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.mute = on, zone2.on = on, zone2.position = L50, zone2.solo = on}");

    desk.click("undo");
    assertThat(host.settings.toString()).isEqualTo("{zone1.mute = on, zone2.position = L50}");
  }

  @Test
  void undoTakesAWaitingZoneAway() {
    host.automate("zone1.mute=on");
    desk.click("tab2");
    desk.click("undo");

    assertThat(desk.scene().find("zone2")).isEmpty();
    assertThat(desk.session.zones().selected()).isZero();
  }

  @Test
  void aPresetThatTheHostRecallsTakesAWaitingZoneAway() {
    host.automate("zone1.mute=on");
    desk.click("tab2");

    host.settings = Settings.DEFAULTS;
    host.setPresetName("From the host");
    desk.elapse(0.1);

    assertThat(desk.scene().find("zone2")).isEmpty();
  }

  @Test
  void aWaitingZoneCanBeHeardAloneAndThenWaitsAgain() {
    host.automate("zone1.mute=on");
    desk.click("tab2");
    desk.at("audition").press();
    assertThat(List.of(host.audition, (int) desk.value("zone2.on"))).containsExactly(1, 1);

    desk.release();
    assertThat(List.of(host.audition, (int) desk.value("zone2.on"))).containsExactly(-1, 0);
  }

  @Test
  void zonesThatShareSaySoAndTheOverlapIsHatched() {
    host.automate("zone1.mute=on zone2.on=on zone2.position=R10 zone3.on=on zone3.position=R70");

    assertThat(List.of(desk.label(1), desk.label(2), desk.label(3)))
        .containsExactly("Mute · shares with 2", "0.0 dB · shares with 1", "0.0 dB");
    assertThat(desk.scene().elements())
        .filteredOn(Overlap.class::isInstance)
        .singleElement()
        .satisfies(
            hatch ->
                assertThat(desk.axes().units(hatch.box().width())).isCloseTo(10, within(0.01)));

    host.automate("zone1.high=500 zone2.low=500");
    assertThat(desk.label(1)).isEqualTo("Mute");
  }

  @ParameterizedTest
  @CsvSource({"R30, 90", "30 r, 90", "c, 60", "L100, -40", "+30, 30", "-30, -30", "30, 30"})
  void aPlaceTypedIntoMoveIsADestinationAndANumberADistance(String typed, double move) {
    host.automate("zone1.position=L60");
    desk.click("zone1.move.text");
    desk.enter(typed);

    assertThat(desk.value("zone1.move")).isEqualTo(move);
  }

  @Test
  void scrollingOverEmptySpaceChangesNothing() {
    desk.at(desk.axes().x(70), desk.axes().y(1000)).scroll(3);

    assertThat(host.log).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"zone1.width=20", "zone1.width=120", "zone1.width=400 zone1.voice=only"})
  void theWheelTurnsTheGainWhereverTheHintSaysSo(String zone) {
    for (int position = -95; position <= 95; position += 19) {
      for (int hertz = 30; hertz < 20_000; hertz *= 4) {
        host.automate(zone + " zone1.gain=0");
        desk.at(desk.axes().x(position), desk.axes().y(hertz)).scroll(2);

        if (desk.help().contains("Scroll for gain")) {
          assertThat(desk.value("zone1.gain")).as("at %d, %d Hz", position, hertz).isEqualTo(1);
        }
      }
    }
    assertThat(host.log).isNotEmpty();
  }

  @Test
  void aPresetNeverLeavesASwitchedOffZoneSelected() {
    desk.click("tab3");
    desk.click("zone3.on");
    assertThat(desk.session.zones().selected()).isEqualTo(2);
    desk.click("preset.next");
    assertThat(desk.session.zones().selected()).isZero();

    host.automate("zone4.on=on");
    desk.click("tab4");
    host.settings = Settings.DEFAULTS;
    assertThat(desk.session.zones().selected()).as("when the host recalls one").isZero();
  }

  @Test
  void aZoneThatIsSwitchedOffKeepsItsWork() {
    host.automate("zone2.on=on zone2.gain=4");
    desk.click("tab2");
    desk.click("zone2.on");
    desk.click("tab1");
    desk.click("tab2");
    desk.click("zone2.on");

    assertThat(host.settings.toString()).isEqualTo("{zone2.on = on, zone2.gain = +4 dB}");
  }

  @Test
  void aFailedExportIsOnShowUntilItIsClickedAway() {
    desk.elapse(1);
    host.failedExport = "The export is not processed.";
    assertThat(desk.elapse(60)).isTrue();
    assertThat(desk.banners()).containsExactly("The export is not processed.");

    desk.click("banner.failed");
    assertThat(desk.banners()).isEmpty();
  }
}

package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.panlens.ui.control.Knob;
import org.panlens.ui.display.Axes;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.KeyStroke;

class ZoneHandlingTest extends AtADesk {

  private double units(double count) {
    return desk.axes().x(count) - desk.axes().x(0);
  }

  @Test
  void draggingAZoneAimsItInOneGesture() {
    desk.at("zone1").press().by(units(-20), 3).by(units(-40), 2).release();
    assertThat(host.log)
        .containsExactly(
            "begin zone1.position",
            "change zone1.position L20",
            "change zone1.position L60",
            "end zone1.position");
  }

  @Test
  void aClickWithAWobbleChangesNothing() {
    host.automate("zone1.position=12.345");
    desk.at("zone1").drag(1, 1);
    assertThat(desk.value("zone1.position")).isEqualTo(12.345);
    assertThat(desk.session.edits().canUndo()).isFalse();
  }

  @Test
  void aZoneStopsAtTheEdgeAndComesBackWithThePointer() {
    desk.at("zone1").press().by(units(300), 0);
    assertThat(desk.text("zone1.position")).isEqualTo("R100");
    desk.by(units(-250), 0).release();
    assertThat(desk.text("zone1.position")).isEqualTo("R50");
  }

  @Test
  void draggingUpShiftsTheLimitsThatAreSetByOneInterval() {
    host.automate("zone1.low=200 zone1.high=2000");
    desk.at("zone1.badge").drag(0, -10);
    assertThat(desk.value("zone1.low")).isEqualTo(200);
    desk.at("zone1.badge").drag(0, -60);
    assertThat(desk.value("zone1.low")).isGreaterThan(300);
    assertThat(desk.value("zone1.high") / desk.value("zone1.low")).isCloseTo(10, within(0.2));
  }

  @Test
  void aSideSizesTheZoneAboutItsCentre() {
    desk.at("zone1.edge.left").drag(units(-15), 0);
    assertThat(host.settings.toString()).isEqualTo("{zone1.width = 50}");
  }

  @Test
  void theTopAndBottomSetTheLimitsAndCannotCross() {
    Axes axes = desk.axes();
    desk.at("zone1.edge.bottom").drag(0, axes.y(180) - axes.y(20));
    desk.at("zone1.edge.top").drag(0, axes.y(5000) - axes.y(20_000));
    assertThat(host.settings.toString()).isEqualTo("{zone1.low = 180 Hz, zone1.high = 5000 Hz}");
    desk.at("zone1.edge.top").drag(0, 1000);
    assertThat(desk.value("zone1.high")).isBetween(200.0, 250.0);
  }

  @Test
  void theHandleCarriesTheSoundToWhereItIsDropped() {
    host.automate("zone1.position=R72");
    desk.at("zone1.handle").drag(units(-97), 0);
    assertThat(desk.value("zone1.move")).isEqualTo(-97);
    assertThat(desk.box("zone1.handle").centreX()).isCloseTo(desk.axes().x(-25), within(0.01));
    desk.at("zone1.handle").doubleClick();
    assertThat(desk.value("zone1.move")).isZero();
  }

  @Test
  void aRunOfScrollingIsOneGestureOnTheGain() {
    desk.at("zone1").scroll(1);
    desk.elapse(0.1);
    desk.scroll(2);
    desk.elapse(1);
    assertThat(host.log)
        .containsExactly(
            "begin zone1.gain",
            "change zone1.gain +0.5 dB",
            "change zone1.gain +1.5 dB",
            "end zone1.gain");
  }

  @Test
  void aDoubleClickNearAVoiceALittleOffCentrePutsAZoneOnIt() {
    desk.play(Signals.sources(7, -60));
    desk.at(desk.axes().x(4), desk.axes().y(1000)).doubleClick();
    assertThat(host.settings.toString()).isEqualTo("{zone1.position = R7}");
  }

  @Test
  void aZoneAtWorkIsLeftAloneAndTheNextOneTakesTheSource() {
    host.automate("zone1.gain=-6 zone2.gain=20");
    desk.play(Signals.sources(0, -60));

    desk.at(desk.axes().x(-57), desk.axes().y(1000)).doubleClick();
    desk.scroll(2);

    assertThat(host.settings.toString())
        .isEqualTo(
            "{zone1.gain = -6 dB, zone2.gain = +20 dB, zone3.on = on, zone3.position = L60, zone3.gain = +1 dB}");
    assertThat(desk.session.zones().selected()).isEqualTo(2);
  }

  @Test
  void aDoubleClickOnAMarkMakesOneZone() {
    host.automate("zone1.gain=-6");
    desk.play(Signals.sources(0, 45));
    desk.at("source.R45").doubleClick();
    desk.scroll(2);
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.gain = -6 dB, zone2.on = on, zone2.position = R45, zone2.gain = +1 dB}");
  }

  @Test
  void anAddedZoneGoesToASourceThatHasNone() {
    desk.play(Signals.sources(0));
    desk.play(Signals.sources(0, 45));
    desk.click("tab3");
    assertThat(host.settings.toString()).isEqualTo("{zone3.on = on, zone3.position = R45}");
  }

  @Test
  void aZoneInsideALargerOneCanStillBeDragged() {
    host.automate("zone1.width=200 zone2.on=on zone2.position=L30");
    desk.at("zone2").drag(units(10), 0);
    assertThat(desk.text("zone2.position")).isEqualTo("L20");
    assertThat(desk.text("zone1.position")).isEqualTo("C");
  }

  @Test
  void automationMovesTheZoneAndItsKnobWithoutAnEcho() {
    desk.elapse(0.1);
    host.automate("zone1.position=L60");
    assertThat(desk.elapse(0.1)).isTrue();
    assertThat(desk.box("zone1").centreX()).isCloseTo(desk.axes().x(-60), within(0.01));
    assertThat(((Knob) desk.control("zone1.position")).fraction()).isEqualTo(0.2);
    assertThat(host.log).isEmpty();
  }

  @Test
  void auditionLastsWhileTheKeyOrTheButtonIsHeldAndIsNoEdit() {
    desk.input.keyPressed(KeyStroke.of(Key.A));
    assertThat(host.audition).isZero();
    desk.input.keyReleased(Key.A);
    assertThat(host.audition).isEqualTo(-1);
    desk.at("audition").press();
    assertThat(host.audition).isZero();
    desk.by(300, -300).release();
    assertThat(host.audition).isEqualTo(-1);
    assertThat(host.log).isEmpty();
  }

  @Test
  void holdingDeleteRemovesOneZone() {
    host.automate("zone2.on=on");
    desk.input.keyPressed(KeyStroke.of(Key.DELETE));
    assertThat(desk.key(Key.DELETE)).isTrue();
    assertThat(host.settings.toString()).isEqualTo("{zone1.on = off, zone2.on = on}");
  }

  @Test
  void closingInMidDragEndsTheGestureAndTheAudition() {
    desk.at("zone1").press().by(50, 0);
    desk.input.keyPressed(KeyStroke.of(Key.A));
    desk.session.letGo();
    assertThat(host.log).endsWith("end zone1.position");
    assertThat(host.audition).isEqualTo(-1);
  }
}

package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.panlens.ui.control.Knob;
import org.panlens.ui.display.Axes;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.KeyStroke;

class ZoneHandlingTest extends EditorTestBase {

  private double units(double count) {
    return editor.axes().x(count) - editor.axes().x(0);
  }

  @Test
  void draggingAZoneAimsItInOneGesture() {
    editor.at("zone1").press().by(units(-20), 3).by(units(-40), 2).release();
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
    editor.at("zone1").drag(1, 1);
    assertThat(editor.value("zone1.position")).isEqualTo(12.345);
    assertThat(editor.model.edits().canUndo()).isFalse();
  }

  @Test
  void aZoneStopsAtTheEdgeAndComesBackWithThePointer() {
    editor.at("zone1").press().by(units(300), 0);
    assertThat(editor.text("zone1.position")).isEqualTo("R100");
    editor.by(units(-250), 0).release();
    assertThat(editor.text("zone1.position")).isEqualTo("R50");
  }

  @Test
  void draggingUpShiftsTheLimitsThatAreSetByOneInterval() {
    host.automate("zone1.low=200 zone1.high=2000");
    editor.at("zone1.badge").drag(0, -10);
    assertThat(editor.value("zone1.low")).isEqualTo(200);
    editor.at("zone1.badge").drag(0, -60);
    assertThat(editor.value("zone1.low")).isGreaterThan(300);
    assertThat(editor.value("zone1.high") / editor.value("zone1.low")).isCloseTo(10, within(0.2));
  }

  @Test
  void aSideSizesTheZoneAboutItsCentre() {
    editor.at("zone1.edge.left").drag(units(-15), 0);
    assertThat(host.settings.toString()).isEqualTo("{zone1.width = 50}");
  }

  @Test
  void theTopAndBottomSetTheLimitsAndCannotCross() {
    Axes axes = editor.axes();
    editor.at("zone1.edge.bottom").drag(0, axes.y(180) - axes.y(20));
    editor.at("zone1.edge.top").drag(0, axes.y(5000) - axes.y(20_000));
    assertThat(host.settings.toString()).isEqualTo("{zone1.low = 180 Hz, zone1.high = 5000 Hz}");
    editor.at("zone1.edge.top").drag(0, 1000);
    assertThat(editor.value("zone1.high")).isBetween(200.0, 250.0);
  }

  @Test
  void theHandleCarriesTheSoundToWhereItIsDropped() {
    host.automate("zone1.position=R72");
    editor.at("zone1.handle").drag(units(-97), 0);
    assertThat(editor.value("zone1.move")).isEqualTo(-97);
    assertThat(editor.box("zone1.handle").centreX()).isCloseTo(editor.axes().x(-25), within(0.01));
    editor.at("zone1.handle").doubleClick();
    assertThat(editor.value("zone1.move")).isZero();
  }

  @Test
  void aRunOfScrollingIsOneGestureOnTheGain() {
    editor.at("zone1").scroll(1);
    editor.elapse(0.1);
    editor.scroll(2);
    editor.elapse(1);
    assertThat(host.log)
        .containsExactly(
            "begin zone1.gain",
            "change zone1.gain +0.5 dB",
            "change zone1.gain +1.5 dB",
            "end zone1.gain");
  }

  @Test
  void aDoubleClickNearAVoiceALittleOffCentrePutsAZoneOnIt() {
    editor.play(StereoSignals.sources(7, -60));
    editor.at(editor.axes().x(4), editor.axes().y(1000)).doubleClick();
    assertThat(host.settings.toString()).isEqualTo("{zone1.position = R7}");
  }

  @Test
  void aZoneAtWorkIsLeftAloneAndTheNextOneTakesTheSource() {
    host.automate("zone1.gain=-6 zone2.gain=20");
    editor.play(StereoSignals.sources(0, -60));

    editor.at(editor.axes().x(-57), editor.axes().y(1000)).doubleClick();
    editor.scroll(2);

    assertThat(host.settings.toString())
        .isEqualTo(
            "{zone1.gain = -6 dB, zone2.gain = +20 dB, zone3.on = on, zone3.position = L60, zone3.gain = +1 dB}");
    assertThat(editor.model.zones().selected()).isEqualTo(2);
  }

  @Test
  void aDoubleClickOnAMarkMakesOneZone() {
    host.automate("zone1.gain=-6");
    editor.play(StereoSignals.sources(0, 45));
    editor.at("source.R45").doubleClick();
    editor.scroll(2);
    assertThat(host.settings.toString())
        .isEqualTo("{zone1.gain = -6 dB, zone2.on = on, zone2.position = R45, zone2.gain = +1 dB}");
  }

  @Test
  void anAddedZoneGoesToASourceThatHasNone() {
    editor.play(StereoSignals.sources(0));
    editor.play(StereoSignals.sources(0, 45));
    editor.click("tab3");
    assertThat(host.settings.toString()).isEqualTo("{zone3.on = on, zone3.position = R45}");
  }

  @Test
  void aZoneInsideALargerOneCanStillBeDragged() {
    host.automate("zone1.width=200 zone2.on=on zone2.position=L30");
    editor.at("zone2").drag(units(10), 0);
    assertThat(editor.text("zone2.position")).isEqualTo("L20");
    assertThat(editor.text("zone1.position")).isEqualTo("C");
  }

  @Test
  void automationMovesTheZoneAndItsKnobWithoutAnEcho() {
    editor.elapse(0.1);
    host.automate("zone1.position=L60");
    assertThat(editor.elapse(0.1)).isTrue();
    assertThat(editor.box("zone1").centreX()).isCloseTo(editor.axes().x(-60), within(0.01));
    assertThat(((Knob) editor.control("zone1.position")).fraction()).isEqualTo(0.2);
    assertThat(host.log).isEmpty();
  }

  @Test
  void auditionLastsWhileTheKeyOrTheButtonIsHeldAndIsNoEdit() {
    editor.input.keyPressed(KeyStroke.of(Key.A));
    assertThat(host.audition).isZero();
    editor.input.keyReleased(Key.A);
    assertThat(host.audition).isEqualTo(-1);
    editor.at("audition").press();
    assertThat(host.audition).isZero();
    editor.by(300, -300).release();
    assertThat(host.audition).isEqualTo(-1);
    assertThat(host.log).isEmpty();
  }

  @Test
  void holdingDeleteRemovesOneZone() {
    host.automate("zone2.on=on");
    editor.input.keyPressed(KeyStroke.of(Key.DELETE));
    assertThat(editor.key(Key.DELETE)).isTrue();
    assertThat(host.settings.toString()).isEqualTo("{zone1.on = off, zone2.on = on}");
  }

  @Test
  void closingInMidDragEndsTheGestureAndTheAudition() {
    editor.at("zone1").press().by(50, 0);
    editor.input.keyPressed(KeyStroke.of(Key.A));
    editor.model.releaseAll();
    assertThat(host.log).endsWith("end zone1.position");
    assertThat(host.audition).isEqualTo(-1);
  }
}

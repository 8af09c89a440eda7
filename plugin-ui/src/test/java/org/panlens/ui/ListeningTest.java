package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.internal.analysis.LevelMeter;
import org.panlens.link.EditorHost;
import org.panlens.ui.control.CorrelationMeter;
import org.panlens.ui.control.Meter;
import org.panlens.ui.control.ZoneBadge;
import org.panlens.ui.display.Meters;
import org.panlens.ui.input.Key;

class ListeningTest extends EditorTestBase {
  private static final float[][] MUSIC = StereoSignals.sources(-30, 40);

  private void playLouderBy(double decibels, int seconds) {
    float factor = (float) Math.pow(10, decibels / 20);
    for (int second = 0; second < seconds; second++) {
      editor.play(MUSIC, StereoSignals.scaled(MUSIC, factor, factor));
    }
  }

  private LevelMeter meter(String id) {
    return ((Meter) editor.control(id)).levels();
  }

  @Test
  void theClipLightHoldsUntilItIsClickedEvenWhileTheDisplayIsFrozen() {
    editor.click("freeze");
    playLouderBy(12, 1);
    playLouderBy(0, 4);
    assertThat(List.of(meter("meter.in").clips(), meter("meter.out").clips()))
        .containsExactly(false, true);

    editor.click("meter.out");
    assertThat(meter("meter.out").clips()).isFalse();
  }

  @Test
  void aTamedZoneShowsItsReductionWhichThenFallsAway() {
    host.automate("zone1.tame=6");
    host.reduction = 4.5;
    editor.play(MUSIC);
    assertThat(((ZoneBadge) editor.control("zone1.badge")).reduction()).isEqualTo(4.5);

    host.reduction = 0;
    editor.play(MUSIC);
    assertThat(((ZoneBadge) editor.control("zone1.badge")).reduction()).isZero();
  }

  @Test
  void theMatchedBypassIsAsLoudAsTheOutputAndFollowsAnEdit() {
    playLouderBy(2, 2);
    editor.click("match");
    assertThat(host.listening).isEqualTo(EditorHost.Listening.INPUT);
    assertThat(host.listeningDb).isCloseTo(2, within(0.01));
    assertThat(editor.banners()).containsExactly("Hearing the input, matched by +2.0 dB");

    host.automate("output.gain=-5");
    playLouderBy(-3, 2);
    assertThat(host.listeningDb).isCloseTo(-3, within(0.1));
  }

  @Test
  void monoGoesWithAComparisonIsNeverSavedAndEndsWithTheEditor() {
    editor.click("mono");
    assertThat(editor.banners()).containsExactly("Hearing the output in mono");
    editor.click("change");

    assertThat(host.mono).isTrue();
    assertThat(editor.banners()).containsExactly("Hearing the change alone, in mono");
    assertThat(host.log).isEmpty();
    editor.model.releaseAll();
    assertThat(host.mono).isFalse();
  }

  /**
   * Of a source in both channels and unrelated noise in each, it is the source's share of power.
   */
  @ParameterizedTest
  @CsvSource({"1, 0, 1", "0, 1, 0", "-1, 0, -1", "1, 0.7071, 0.5"})
  void theCorrelationIsTheOutputsAndIsBlankInSilence(float source, float noise, double expected) {
    float[][] out = StereoSignals.scaled(StereoSignals.sources(0), Math.abs(source), source);
    float[][] reverb = StereoSignals.reverb();
    for (int n = 0; n < 2 * FakeHost.RATE; n++) {
      out[n % 2][n / 2] += noise * reverb[n % 2][n / 2];
    }
    editor.play(MUSIC, out);

    Meters meters = ((CorrelationMeter) editor.control("correlation")).meters();
    assertThat(meters.correlation().orElseThrow()).isCloseTo(expected, within(0.03));
    IntStream.range(0, 6).forEach(second -> editor.play(new float[2][FakeHost.RATE]));
    assertThat(meters.correlation()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"D, CHANGE", "B, INPUT"})
  void aComparisonIsOnShowIsNeverSavedAndEndsWithTheEditor(Key key, EditorHost.Listening what) {
    editor.key(key);
    assertThat(host.listening).isEqualTo(what);
    assertThat(editor.banners()).singleElement().asString().startsWith("Hearing");
    assertThat(host.log).isEmpty();
    assertThat(host.memos).isEmpty();

    editor.model.releaseAll();
    assertThat(host.listening).isEqualTo(EditorHost.Listening.OUTPUT);
  }
}

package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panlens.Processor;
import org.panlens.param.Settings;
import org.panlens.ui.control.Notice;
import org.panlens.ui.draw.Theme;

class AlignmentBannerTest extends EditorTestBase {
  private static final float[][] MUSIC = StereoSignals.sources(-30, 40);
  private static final float[][] INVERTED = StereoSignals.scaled(MUSIC, 1, -1);

  private static float[][] leftLate(float[][] stereo) {
    float[][] late = StereoSignals.scaled(stereo, 1, 1);
    System.arraycopy(stereo[0], 0, late[0], 12, FakeHost.RATE - 12);
    return late;
  }

  /** Plays some seconds through a processor with the host's settings, and returns the output. */
  private float[][] process(float[][] in, int seconds) {
    float[][] out = new float[2][FakeHost.RATE];
    Processor processor = new Processor(FakeHost.RATE, host.settings);
    for (int second = 0; second < seconds; second++) {
      processor.process(in[0], in[1], out[0], out[1], 0, FakeHost.RATE);
      editor.play(in, out);
    }
    return out;
  }

  private static double monoDecibels(float[][] stereo) {
    return 10
        * Math.log10(
            IntStream.range(0, FakeHost.RATE)
                .mapToDouble(n -> Math.pow(stereo[0][n] + stereo[1][n], 2))
                .sum());
  }

  private boolean showsOutOfPhase() {
    return IntStream.of(editor.model.monitor().heatMap().phaseLane().argb())
        .anyMatch(colour -> colour != Theme.WELL);
  }

  private String verdict() {
    return ((Notice) editor.control("align.status")).message().text();
  }

  @Test
  void aClickOnTheBannerMendsTheSoundOfALateAndInvertedChannel() {
    float[][] faulty = leftLate(INVERTED);
    editor.play(faulty);
    assertThat(editor.banners())
        .containsExactly(
            "The left channel is 0.250 ms (12.0 samples) late, and one is inverted. Click to mend the sound.");

    editor.click("banner.offer");
    assertThat(host.settings.toString())
        .isEqualTo("{align.delay = -0.25 ms, align.polarity = right inverted, align.keep = on}");
    assertThat(monoDecibels(process(faulty, 4))).isCloseTo(monoDecibels(MUSIC), within(0.1));
    assertThat(editor.banners()).isEmpty();
    assertThat(editor.states()).hasSize(1);
    assertThat(showsOutOfPhase()).isFalse();

    editor.click("undo");
    assertThat(host.settings).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void whileOnlyTheZonesGetItLinedUpTheOutputShowsItsFaultAndEachMessageNamesTheRemedy() {
    host.automate("align.polarity=rightinverted");
    process(INVERTED, 2);
    editor.click("view.input");
    assertThat(showsOutOfPhase()).isFalse();
    editor.click("view.output");
    assertThat(showsOutOfPhase()).isTrue();

    assertThat(editor.banners()).singleElement().asString().endsWith("Click to mend the sound.");
    assertThat(editor.states()).anyMatch(state -> state.contains("Keep in output"));
    editor.click("align");
    assertThat(verdict()).contains("Keep in output");
    editor.click("align.keep");
    assertThat(verdict()).endsWith("The output is lined up.");
  }

  @Test
  void aCorrectionThatTheNextSongDoesNotNeedIsPointedOut() {
    host.automate("align.polarity=rightinverted align.keep=on");
    process(MUSIC, 1);
    assertThat(editor.states()).contains("Out of phase: under Align, set Polarity to Normal");
  }

  @Test
  void openingAlignPutsTheOfferAwayAndKeepsItAtHand() {
    editor.play(INVERTED);
    editor.click("align");
    assertThat(editor.banners()).isEmpty();

    editor.click("align.correct");
    assertThat(host.settings.toString())
        .isEqualTo("{align.polarity = right inverted, align.keep = on}");
  }

  @Test
  void onlyTheFaultThatWasLookedAtIsPutAway() {
    Stream.of("align", "align").forEach(editor::click);
    editor.play(INVERTED);
    assertThat(editor.banners()).hasSize(1);

    Stream.of("align", "align").forEach(editor::click);
    editor.play(INVERTED);
    assertThat(editor.banners()).isEmpty();

    editor.model.monitor().forget();
    editor.play(leftLate(MUSIC));
    assertThat(editor.banners()).singleElement().asString().contains("late");
  }
}

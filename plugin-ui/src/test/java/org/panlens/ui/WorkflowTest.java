package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panlens.Processor;
import org.panlens.link.EditorHost;
import org.panlens.param.Settings;
import org.panlens.ui.display.Meters;

/** Whole jobs, as an engineer does them in a host. */
class WorkflowTest extends EditorTestBase {
  private final Processor processor = new Processor(FakeHost.RATE, Settings.DEFAULTS);
  private final Processor delay = new Processor(FakeHost.RATE, Settings.DEFAULTS);
  private final float[][] song = StereoSignals.song(0);

  /** Plays through the real effect, with the input delayed to match, as the plugin does. */
  private void play(float[][] music) {
    float[][] in = StereoSignals.scaled(music, 1, 1);
    float[][] out = StereoSignals.scaled(music, 1, 1);
    processor.set(host.settings);
    processor.process(out[0], out[1], out[0], out[1], 0, FakeHost.RATE);
    delay.process(in[0], in[1], in[0], in[1], 0, FakeHost.RATE);
    editor.play(in, out);
  }

  private void takeTheVoice() {
    host.stems = StereoSignals.songStems(0);
    play(song);
    play(song);
    editor.at("voice").doubleClick();
  }

  @Test
  void aVoiceIsLiftedByTwoDecibelsAndComparedAtEqualLoudness() {
    takeTheVoice();
    editor.scroll(4);
    IntStream.range(0, 4).forEach(second -> play(song));
    editor.click("match");

    assertThat(editor.text("zone1.gain")).isEqualTo("+2.0 dB");
    assertThat(host.listening).isEqualTo(EditorHost.Listening.INPUT);
    Meters meters = editor.model.monitor().meters();
    assertThat(host.listeningDb)
        .isBetween(0.2, 2.0)
        .isCloseTo(meters.output().loudness() - meters.input().loudness(), within(0.1));
  }

  @Test
  void theVoiceAndTheRestGoToOutputsOfTheirOwnAndStayThereUnderAPreset() {
    takeTheVoice();
    for (String item : List.of("Own output", "Rest's output")) {
      editor.rightClick("zone1.badge");
      editor.click("choice." + item);
    }
    assertThat(editor.label(1)).isEqualTo("Voice  0.0 dB · own output");

    editor.click("preset.next");
    assertThat(List.of(editor.text("zone1.output"), editor.text("rest.output")))
        .containsOnly("own");
  }

  @Test
  void aGuitarIsMovedAcrossInOneGestureWhichTheEditorFollowsWhenItIsPlayedBack() {
    play(StereoSignals.sources(-60));
    editor.click("source.L60");
    host.log.clear();
    double across = editor.axes().x(60) - editor.axes().x(0);
    editor.at("zone1.handle").press().by(across, 0).by(across, 0).release();
    assertThat(host.log)
        .containsExactly(
            "begin zone1.move",
            "change zone1.move +60",
            "change zone1.move +120",
            "end zone1.move");

    host.automate("zone1.move=30");
    assertThat(editor.axes().position(editor.box("zone1.handle").centreX()))
        .isCloseTo(-30, within(0.01));
  }

  @Test
  void threePresetsAreRecalledDuringPlaybackAndUndoneInANewEditor() {
    List<Settings> heard = new ArrayList<>();
    for (int preset = 1; preset <= 3; preset++) {
      heard.add(0, host.settings);
      editor.click("preset.next");
      play(song);
      assertThat(host.settings).isEqualTo(editor.model.presets().all().get(preset).settings());
    }

    reopen();
    for (Settings earlier : heard) {
      editor.click("undo");
      assertThat(host.settings).isEqualTo(earlier);
    }
  }
}

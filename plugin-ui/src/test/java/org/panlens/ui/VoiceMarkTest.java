package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panlens.internal.analysis.PanSpectrum;
import org.panlens.ui.draw.Pixels;

class VoiceMarkTest extends EditorTestBase {
  private static final String LIFTED =
      "{zone1.width = 400, zone1.gain = +2 dB, zone1.voice = only}";

  private void sing(double position) {
    host.stems = StereoSignals.songStems(position);
    float[][] song = StereoSignals.song(position);
    editor.play(song);
    editor.play(song);
  }

  private boolean isColouredAsVoice(double position, double hertz) {
    Pixels image = editor.model.monitor().heatMap().image();
    int row = (int) (PanSpectrum.down(hertz) * image.height());
    int argb =
        image.argb()[row * image.width() + (int) (PanSpectrum.across(position) * image.width())];
    return Math.min(argb >> 16 & 0xFF, argb & 0xFF) > (argb >> 8 & 0xFF) + 10;
  }

  @Test
  void theVoiceHasAColourAndAMarkThatTheBassHasNot() {
    sing(-40);

    assertThat(editor.axes().position(editor.box("voice").centreX())).isCloseTo(-40, within(1.0));
    assertThat(List.of(isColouredAsVoice(-40, 740), isColouredAsVoice(0, 60)))
        .containsExactly(true, false);
  }

  @Test
  void noiseHasNoVoiceMark() {
    host.stems = null;
    editor.play(StereoSignals.sources(0, 50));

    assertThat(editor.scene().find("voice")).isEmpty();
  }

  @Test
  void aDoubleClickOnTheMarkAndAScrollLiftTheVoice() {
    sing(0);
    editor.at("voice").doubleClick();
    editor.scroll(4);

    assertThat(host.settings.toString()).isEqualTo(LIFTED);
    assertThat(editor.label(1)).isEqualTo("Voice  +2.0 dB");
    assertThat(editor.states()).as("a mono mix is no obstacle").hasSize(1);
  }

  @Test
  void soDoTheyOnItsColourButNotOnTheBass() {
    sing(0);
    editor.at(editor.axes().x(4), editor.axes().y(60)).doubleClick();
    assertThat(editor.text("zone1.voice")).isEqualTo("any");

    editor.at(editor.axes().x(1), editor.axes().y(740)).doubleClick();
    editor.scroll(4);
    assertThat(host.settings.toString()).isEqualTo(LIFTED);
  }

  @Test
  void aVoiceZoneAndABackingZoneInOnePlaceDoNotShare() {
    host.automate("zone1.voice=only zone2.on=on");
    assertThat(editor.label(1)).contains("shares");

    editor.click("tab2");
    editor.control = true;
    editor.click("zone2.voice");
    assertThat(List.of(editor.label(1), editor.label(2)))
        .containsExactly("Voice  0.0 dB", "No voice  0.0 dB");
  }
}

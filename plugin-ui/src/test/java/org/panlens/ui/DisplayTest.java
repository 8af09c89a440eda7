package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.internal.analysis.PanSpectrum;
import org.panlens.internal.stems.StemLevels;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.ui.control.ZoneBody;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Pixels;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Key;

class DisplayTest extends EditorTestBase {

  private int colourAt(double position) {
    Pixels image = editor.model.monitor().heatMap().image();
    int row = (int) (PanSpectrum.down(8000) * image.height());
    return image.argb()[row * image.width() + (int) (PanSpectrum.across(position) * image.width())];
  }

  /** Names a colour as the legend would. */
  private static String hue(int argb) {
    int red = argb >> 16 & 0xFF;
    int green = argb >> 8 & 0xFF;
    int blue = argb & 0xFF;
    if (red + green + blue < 60) {
      return "dark";
    }
    if (Math.abs(red - blue) < 15 && Math.abs(red - green) < 15) {
      return "grey";
    }
    return blue > red && blue >= green ? "blue" : green > red ? "green" : "red";
  }

  private List<String> laneHues() {
    return IntStream.of(editor.model.monitor().heatMap().phaseLane().argb())
        .mapToObj(DisplayTest::hue)
        .toList();
  }

  @Test
  void aSourceIsDrawnAndMarkedAtItsPositionAlone() {
    editor.play(StereoSignals.sources(-60));
    assertThat(hue(colourAt(-60))).isEqualTo("blue");
    assertThat(List.of(hue(colourAt(-66)), hue(colourAt(-54)), hue(colourAt(60))))
        .containsOnly("dark");
    assertThat(editor.box("source.L60").centreX()).isCloseTo(editor.axes().x(-60), within(0.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aStemHasItsColourAlsoWhenItsFaderRaisesIt(int stem) {
    float[][] music = StereoSignals.sources(-60);
    host.stems = FakeHost.only(stem, 0.01f);
    host.automate(Parameters.STEMS.get(stem).id() + ".gain=6");
    editor.play(music, StereoSignals.scaled(music, 2, 2));

    assertThat(angleOf(colourAt(-60))).isCloseTo(angleOf(Theme.stem(stem)), within(0.15));
  }

  @Test
  void twoStemsOfOnePitchAreToldApartByPosition() {
    host.stems = new StemLevels();
    Arrays.fill(host.stems.powers(), 0, StemLevels.BANDS, 1); // the voice's left channel
    Arrays.fill(host.stems.powers(), 3 * StemLevels.BANDS, 4 * StemLevels.BANDS, 1); // drums, right
    editor.play(StereoSignals.sources(-90, 90));

    assertThat(angleOf(colourAt(-90))).isCloseTo(angleOf(Theme.stem(0)), within(0.15));
    assertThat(angleOf(colourAt(90))).isCloseTo(angleOf(Theme.stem(1)), within(0.15));
  }

  /** A colour's hue, in radians. */
  private static double angleOf(int argb) {
    int red = argb >> 16 & 0xFF;
    int green = argb >> 8 & 0xFF;
    int blue = argb & 0xFF;
    return Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  }

  @Test
  void aMovedSourceIsGreyWhereItWasAndGreenWhereItIs() {
    editor.play(StereoSignals.sources(-60), StereoSignals.sources(30));
    assertThat(List.of(hue(colourAt(-60)), hue(colourAt(30)))).containsExactly("grey", "green");
    editor.click("view.input");
    assertThat(List.of(hue(colourAt(-60)), hue(colourAt(30)))).containsExactly("blue", "dark");
    editor.click("view.output");
    assertThat(List.of(hue(colourAt(-60)), hue(colourAt(30)))).containsExactly("dark", "blue");
  }

  @Test
  void aVoiceInOppositePolarityIsShownAsOutOfPhase() {
    editor.play(StereoSignals.scaled(StereoSignals.sources(0), 1, -1));
    assertThat(hue(colourAt(0))).isEqualTo("red");
    assertThat(laneHues()).contains("red");
    assertThat(editor.states()).contains("The input is out of phase: mend it under Align");
  }

  @Test
  void reverbIsNotCalledOutOfPhase() {
    editor.play(StereoSignals.reverb());
    assertThat(hue(colourAt(0))).isEqualTo("blue");
    assertThat(laneHues().subList(0, PanSpectrum.ROWS / 2)).containsOnly("dark");
    assertThat(editor.states()).hasSize(1);
  }

  @Test
  void aMonoMixIsASourceAtTheCentreAndTheStatusLineSaysSo() {
    editor.play(StereoSignals.sources(0));
    assertThat(editor.scene().find("source.C")).isPresent();
    assertThat(editor.states())
        .containsExactly(
            "107 ms latency   ·   load 4 %", "Mono input: position cannot separate it");
  }

  @ParameterizedTest
  @CsvSource({"STARTING, starting", "LATE, late", "RESTARTING, restarting", "FAILED, doctor"})
  void engineTroubleShowsAtOnce(EditorHost.Engine engine, String word) {
    editor.elapse(0.01);
    host.status = new EditorHost.Status(engine, 48_000, 5120, 0, 0, 0, true);
    assertThat(editor.elapse(0.01)).isTrue();
    assertThat(editor.states().get(0)).contains(word, "dry");
  }

  @Test
  void anEditorThatIsBehindDrawsOnlyTheNewestSoundButMetersAllOfIt() {
    float[][] music = StereoSignals.sources(-60, 30);
    music[0][100] = 2;
    editor.model.monitor().limitTo(0.2);
    editor.play(music);

    assertThat(List.of(hue(colourAt(-60)), hue(colourAt(30)))).containsExactly("dark", "blue");
    assertThat(editor.model.monitor().meters().input().clips()).isTrue();
  }

  @Test
  void aFrozenDisplayHoldsStill() {
    editor.play(StereoSignals.sources(-60));
    editor.key(Key.F);
    editor.play(StereoSignals.sources(30));
    assertThat(List.of(hue(colourAt(-60)), hue(colourAt(30)))).containsExactly("blue", "dark");
    editor.click("freeze");
    editor.play(StereoSignals.sources(30));
    assertThat(hue(colourAt(30))).isEqualTo("blue");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inAPauseTheSongStaysOnShowAndThenNothingIsDrawn(boolean hostSendsSilence) {
    editor.play(StereoSignals.sources(-60));
    float[] silence = new float[hostSendsSilence ? FakeHost.RATE / 2 : 0];
    List<Boolean> drawn = new ArrayList<>();
    for (int step = 0; step < 40; step++) {
      host.hear(silence, silence, silence, silence);
      drawn.add(editor.elapse(0.5));
    }
    assertThat(hue(colourAt(-60))).isEqualTo("blue");
    assertThat(editor.scene().find("source.L60")).isPresent();
    assertThat(drawn.subList(0, 4)).contains(true);
    assertThat(drawn.subList(20, 40)).containsOnly(false);
  }

  @Test
  void aMarkOutstaysItsSourceAndTheSongsViewKeepsBothUntilItIsStartedAfresh() {
    float[][] first = StereoSignals.sources(-60);
    float[][] second = StereoSignals.sources(30);
    IntStream.range(0, 5).forEach(time -> editor.play(first));
    Box mark = editor.box("source.L60");
    for (int time = 0; time < 20; time++) {
      editor.play(second);
      assertThat(editor.box("source.L60")).isEqualTo(mark);
    }
    assertThat(hue(colourAt(-60))).isEqualTo("dark");

    editor.click("view.song");
    assertThat(List.of(hue(colourAt(-60)), hue(colourAt(30)))).containsOnly("blue");

    editor.click("view.song");
    editor.play(second);
    assertThat(List.of(hue(colourAt(-60)), hue(colourAt(30)))).containsExactly("dark", "blue");
    assertThat(editor.scene().find("source.L60")).isEmpty();
  }

  @Test
  void aZonesShapeIsThePapersSigmoidScaledToOne() {
    host.automate("zone1.position=L20 zone1.width=20 zone1.slope=30");
    float[] mask = ((ZoneBody) editor.control("zone1")).shape().mask(new float[] {-20, -10, 10});
    double peak = 1 / (1 + Math.exp(-30 * 0.05));
    assertThat(mask[0]).isCloseTo(1, within(1e-3f));
    assertThat((double) mask[1]).isCloseTo(0.5 / peak, within(1e-3));
    assertThat((double) mask[2]).isCloseTo(1 / (1 + Math.exp(30 * 0.1)) / peak, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "zone1.width=200, false",
    "zone1.width=400 zone1.position=L100 zone1.high=200, false",
    "zone2.on=on zone2.width=400, false",
    "zone1.on=off, false",
    "zone1.voice=only, false",
    "zone1.width=200 zone1.position=L60, true",
    "zone1.voice=only zone2.on=on zone2.gain=3, true"
  })
  void monoIsWarnedOfOnlyWhileAZoneGoesByPosition(String settings, boolean warned) {
    host.automate(settings);
    editor.play(StereoSignals.sources(0));

    assertThat(editor.states().stream().anyMatch(state -> state.startsWith("Mono")))
        .isEqualTo(warned);
  }
}

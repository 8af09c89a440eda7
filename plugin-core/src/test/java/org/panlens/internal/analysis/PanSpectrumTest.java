package org.panlens.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.testing.Audio;

class PanSpectrumTest {

  private static MixAnalysis analyse(Audio audio, int rate) {
    MixAnalysis analysis = MixAnalysis.whole(rate);
    analysis.push(audio.left, audio.right, audio.length());
    return analysis;
  }

  private static double mean(DensityGrid plane, IntToDoubleFunction ofCell) {
    float[] cells = plane.cells();
    return IntStream.range(0, cells.length)
            .mapToDouble(i -> cells[i] * ofCell.applyAsDouble(i))
            .sum()
        / sum(plane);
  }

  private static double sum(DensityGrid plane) {
    return IntStream.range(0, plane.cells().length).mapToDouble(i -> plane.cells()[i]).sum();
  }

  @ParameterizedTest
  @CsvSource({"48000, 1000, -60", "44100, 200, 100", "96000, 9000, -100", "8000, 440, 12.3"})
  void aToneLiesAtItsPositionAndFrequency(int rate, double hertz, double position) {
    DensityGrid plane =
        analyse(Audio.panned(Audio.sine(8 * rate, hertz, rate), position), rate)
            .spectrum()
            .panned();
    int columns = plane.columns();
    double across = mean(plane, cell -> (cell % columns + 0.5) / columns);
    double down = mean(plane, cell -> (Math.floorDiv(cell, columns) + 0.5) / plane.rows());
    assertThat(PanSpectrum.position(across)).isCloseTo(position, within(0.01));
    assertThat(PanSpectrum.hertz(down)).isCloseTo(hertz, within(0.03 * hertz));
  }

  @Test
  void aPannedSourceIsSharpAndReverbIsHaze() {
    PanSpectrum source =
        analyse(Audio.panned(Audio.noise(Audio.RATE, 1), 20), Audio.RATE).spectrum();
    PanSpectrum reverb = analyse(Audio.diffuse(Audio.RATE, 1), Audio.RATE).spectrum();
    assertThat(sharpShare(source)).isGreaterThan(0.99);
    assertThat(sharpShare(reverb)).isLessThan(0.1);
  }

  @Test
  void theMeterTellsSilenceMonoStereoAndOppositePolarityApart() {
    float[] voice = Audio.noise(Audio.RATE, 1);
    float[] inverted = Audio.samples(voice.length, n -> -voice[n]);
    assertThat(image(Audio.silence(Audio.RATE))).isEqualTo(StereoMeter.Image.SILENT);
    assertThat(image(new Audio(voice, voice))).isEqualTo(StereoMeter.Image.MONO);
    assertThat(image(Audio.panned(voice, 2))).isEqualTo(StereoMeter.Image.STEREO);
    assertThat(image(Audio.panned(voice, -100))).isEqualTo(StereoMeter.Image.STEREO);
    assertThat(image(Audio.diffuse(Audio.RATE, 1))).isEqualTo(StereoMeter.Image.STEREO);
    assertThat(image(new Audio(voice, inverted))).isEqualTo(StereoMeter.Image.OUT_OF_PHASE);
  }

  private static StereoMeter.Image image(Audio audio) {
    return analyse(audio, Audio.RATE).meter().image();
  }

  private static double sharpShare(PanSpectrum field) {
    return sum(field.panned())
        / field.panned().cells().length
        / (sum(field.total()) / field.total().cells().length);
  }
}

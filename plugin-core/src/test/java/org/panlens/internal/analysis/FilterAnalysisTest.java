package org.panlens.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.internal.filter.Measure;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.testing.Audio;

class FilterAnalysisTest {

  private static float[] graph(Audio audio, String settings, Measure measure) {
    FilterAnalysis analysis = new FilterAnalysis(FrameFormat.of(Audio.RATE, Latency.STUDIO));
    Zone zone = Zone.of(0, Audio.settings(settings));
    analysis.push(audio.left, audio.right, audio.length(), zone, true);
    return analysis.histogram(measure).heights();
  }

  private static int tallest(float[] heights) {
    return IntStream.range(0, heights.length)
        .boxed()
        .max(Comparator.comparing(cell -> heights[cell]))
        .orElseThrow();
  }

  private static Audio shifted(double hertz, double degrees) {
    double step = 2 * Math.PI * hertz / Audio.RATE;
    return new Audio(
        Audio.samples(2 * Audio.RATE, n -> 0.1 * Math.sin(step * n)),
        Audio.samples(2 * Audio.RATE, n -> 0.1 * Math.sin(step * n + Math.toRadians(degrees))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 60, 135, 180})
  void aPhaseDifferencePeaksAtItsPlaceAmong300Cells(double degrees) {
    float[] heights = graph(shifted(1000, degrees), "zone1.width=20", Measure.PHASE);
    assertThat(heights).hasSize(300);
    assertThat((double) tallest(heights)).isCloseTo(degrees / 180 * 300, within(2.0));
  }

  @Test
  void onlyWhatLiesInTheZoneCounts() {
    Audio mix = shifted(200, 30).plus(shifted(3000, 120).gained(-20));
    assertThat(tallest(graph(mix, "zone1.width=20", Measure.PHASE))).isCloseTo(50, within(2));
    assertThat(tallest(graph(mix, "zone1.low=1000", Measure.PHASE))).isCloseTo(200, within(2));
  }

  @Test
  void aFrameCountsFor20FramesAndSetsTheScaleFor40More() {
    RangeHistogram histogram = new RangeHistogram();
    histogram.add(0.5, 200);
    for (int frame = 1; frame <= 60; frame++) {
      histogram.add(0, 1);
      histogram.endFrame();
      float[] heights = histogram.heights();
      assertThat(heights[150]).as("frame %d", frame).isEqualTo(frame <= 20 ? 1 : 0);
      assertThat(heights[0])
          .as("frame %d", frame)
          .isCloseTo(frame < 60 ? Math.min(frame, 20) / 200f : 1, within(1e-6f));
    }
  }
}

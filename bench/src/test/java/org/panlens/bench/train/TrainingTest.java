package org.panlens.bench.train;

import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panlens.bench.train.audio.Dice;
import org.panlens.bench.train.audio.Mix;
import org.panlens.bench.train.audio.Song;
import org.panlens.bench.train.audio.Source;
import org.panlens.internal.focus.BandFilter;
import org.panlens.internal.focus.Features;
import org.panlens.internal.focus.FocusEstimator;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;
import org.panlens.param.Settings;

class TrainingTest {
  @Test
  void theGradientIsTheSlopeOfTheError() {
    Dice dice = new Dice(1);
    Lesson lesson = new Lesson(Mix.Style.PANNED, false);
    lesson.add(0, 1, 0.9f, -0.4f, 0.5f, 0.1f);
    lesson.add(0, 1, -0.3f, 0.7f, 0.2f, -0.2f);
    for (int i = Lesson.CANCELLERS; i < Lesson.SUMS; i++) {
      lesson.sums[i] = dice.noise();
    }
    float[] outputs = new float[BandFilter.OUTPUTS];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = dice.noise();
    }
    float[] gradient = outputs.clone();
    FilterError.differentiate(lesson.sums, 0, gradient, 0);

    for (int i = 0; i < outputs.length; i++) {
      float rise = error(lesson, outputs, i, 0.01f) - error(lesson, outputs, i, -0.01f);
      assertThat(2 * gradient[i]).as("output %d", i).isCloseTo(rise / 0.02f, within(1e-3f));
    }
  }

  private static float error(Lesson lesson, float[] outputs, int index, float nudge) {
    float[] nudged = outputs.clone();
    nudged[index] += nudge;
    return FilterError.differentiate(lesson.sums, 0, nudged, 0);
  }

  @Test
  void whatTheStudentLearnsWorksInThePlugin() {
    Dice dice = new Dice(2);
    Mix mix = new Mix(Mix.Style.PANNED, List.of(bursts(-40, 9000, dice), bursts(30, 14_000, dice)));
    List<Lesson> lessons = new Harvester(Latency.STUDIO).harvest(mix, dice);
    Student student = new Student(List.of(8), lessons, dice);
    new Trainer(student, dice).train(lessons, 2000, 0.03f, line -> {});

    FrameFormat format = FrameFormat.of(Song.RATE, Latency.STUDIO);
    FocusEstimator estimator = new FocusEstimator(format, student.weights());
    Zone zone =
        Zone.of(0, Settings.DEFAULTS.with("zone1.position", "R30").with("zone1.width", "4"));
    Frame frame = new Frame(format);
    Spectrum part = new Spectrum(format.bins());
    float[][] audio = mix.audio();
    Source wanted = mix.sources().get(1);
    double energy = 0;
    double error = 0;
    for (int at = 0; at < 2 * Song.RATE; at += format.hop()) {
      int end = at + format.size();
      frame.analyse(copyOfRange(audio[0], at, end), copyOfRange(audio[1], at, end), at);
      estimator.listen(frame);
      estimator.estimate(frame, zone, part);
      frame.analyse(copyOfRange(wanted.left(), at, end), copyOfRange(wanted.right(), at, end), at);
      for (int bin = 0; bin < format.bins(); bin++) {
        energy += Math.pow(frame.mix().leftRe[bin], 2);
        error += Math.pow(frame.mix().leftRe[bin] - part.leftRe[bin], 2);
      }
    }
    // Overlapping white noises share every bin, so no mask comes near this.
    assertThat(10 * Math.log10(energy / error)).isGreaterThan(12);
  }

  /** White noise that is silent in one period of three. */
  private static Source bursts(double position, int period, Dice dice) {
    Source source = new Source(position, 1, new float[Mix.LENGTH], new float[Mix.LENGTH]);
    for (int n = 0; n < Mix.LENGTH; n++) {
      float sample = n / period % 3 == 1 ? 0 : 0.1f * dice.noise();
      source.left()[n] = (float) Math.cos(Features.angle(position)) * sample;
      source.right()[n] = (float) Math.sin(Features.angle(position)) * sample;
    }
    return source;
  }
}

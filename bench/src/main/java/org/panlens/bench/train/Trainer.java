package org.panlens.bench.train;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panlens.bench.train.audio.Dice;
import org.panlens.internal.focus.BandFilter;

/**
 * Descends on the squared error, with each lesson weighted by one over its last error. That raises
 * the mean of the zones' SDRs in decibels.
 */
final class Trainer {
  private static final int RUN = 4;
  private static final int RUNS_A_BATCH = Student.BATCH / RUN;
  private static final int RUNS_A_LESSON = Lesson.EXAMPLES / RUN;
  private static final int BATCHES_A_STEP = 32;
  private static final int WARM_UP_STEPS = 100;
  private static final float LONGEST_GRADIENT = 20;

  /** An error this far under the part is good enough: the lesson's weight stops growing. */
  private static final float SMALL_ERROR = 0.02f;

  private final Student student;
  private final Dice dice;

  Trainer(Student student, Dice dice) {
    this.student = student;
    this.dice = dice;
  }

  void train(List<Lesson> lessons, int epochs, float rate, Consumer<String> progress) {
    int[] runs = IntStream.range(0, lessons.size() * RUNS_A_LESSON).toArray();
    int batches = runs.length / RUNS_A_BATCH;
    float steps = (float) epochs * batches / BATCHES_A_STEP;
    float[] weights = new float[lessons.size()];
    Arrays.fill(weights, 2);
    long done = 0;
    for (int epoch = 1; epoch <= epochs; epoch++) {
      shuffle(runs);
      float[] errors = new float[lessons.size()];
      for (int batch = 0; batch < batches; batch++) {
        load(lessons, runs, batch * RUNS_A_BATCH);
        for (int slot = 0; slot < Student.BATCH; slot += RUN) {
          student.disguise(slot, RUN, dice);
        }
        mark(lessons, runs, batch * RUNS_A_BATCH, weights, errors);
        student.backward();
        if (++done % BATCHES_A_STEP == 0) {
          float step = (float) done / BATCHES_A_STEP;
          student.step(rate * Math.min(1, step / WARM_UP_STEPS) * (1 - step / steps));
        }
      }
      for (int lesson = 0; lesson < weights.length; lesson++) {
        weights[lesson] = 1 / (Math.max(0, errors[lesson]) + SMALL_ERROR);
      }
      progress.accept("epoch " + epoch + " of " + epochs + ": " + summary(lessons, errors));
    }
  }

  /** The mean SDR in the frames' spectra, for each style of mix. */
  String examine(List<Lesson> lessons) {
    int[] runs = IntStream.range(0, lessons.size() * RUNS_A_LESSON).toArray();
    float[] errors = new float[lessons.size()];
    float[] weights = new float[lessons.size()];
    for (int first = 0; first < runs.length; first += RUNS_A_BATCH) {
      load(lessons, runs, first);
      mark(lessons, runs, first, weights, errors);
    }
    return summary(lessons, errors);
  }

  private void load(List<Lesson> lessons, int[] runs, int first) {
    for (int slot = 0; slot < RUNS_A_BATCH; slot++) {
      int run = runs[first + slot];
      student.load(slot * RUN, lessons.get(run / RUNS_A_LESSON), run % RUNS_A_LESSON * RUN, RUN);
    }
  }

  /** Adds the batch's errors to its lessons', and leaves their gradients with the student. */
  private void mark(List<Lesson> lessons, int[] runs, int first, float[] weights, float[] errors) {
    float[] outputs = student.forward();
    for (int slot = 0; slot < Student.BATCH; slot++) {
      int run = runs[first + slot / RUN];
      int lesson = run / RUNS_A_LESSON;
      int at = (run % RUNS_A_LESSON * RUN + slot % RUN) * Lesson.SUMS;
      int out = slot * BandFilter.OUTPUTS;
      errors[lesson] += FilterError.differentiate(lessons.get(lesson).sums, at, outputs, out);
      FilterError.scale(outputs, out, weights[lesson] * Lesson.EXAMPLES, LONGEST_GRADIENT);
    }
  }

  private void shuffle(int[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      int other = dice.below(i + 1);
      int value = values[other];
      values[other] = values[i];
      values[i] = value;
    }
  }

  private static String summary(List<Lesson> lessons, float[] errors) {
    Map<String, Double> means =
        IntStream.range(0, errors.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> lessons.get(i).empty ? "EMPTY" : lessons.get(i).style.name(),
                    TreeMap::new,
                    Collectors.averagingDouble(i -> -10 * Math.log10(Math.max(errors[i], 1e-3)))));
    return means.entrySet().stream()
        .map(mean -> String.format(Locale.ROOT, "%s %.2f", mean.getKey(), mean.getValue()))
        .collect(Collectors.joining(", "))
        .toLowerCase(Locale.ROOT);
  }
}

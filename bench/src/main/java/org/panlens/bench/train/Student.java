package org.panlens.bench.train;

import java.util.ArrayList;
import java.util.List;
import org.panlens.bench.train.audio.Dice;
import org.panlens.internal.focus.BandFilter;
import org.panlens.internal.focus.Features;
import org.panlens.internal.focus.Weights;

/** The network in training. It sees standardised inputs, which its weights take in at the end. */
final class Student {
  /** Examples a pass: few enough for all values to stay in the cache. */
  static final int BATCH = 256;

  /** The largest noise, in standard deviations. */
  private static final float DISGUISE = 0.4f;

  private final List<Layer> layers = new ArrayList<>();
  private final List<Optimiser> optimisers = new ArrayList<>();
  private final float[] means = new float[Lesson.INPUTS];
  private final float[] scales = new float[Lesson.INPUTS];
  private final float[] inputs = new float[BATCH * Lesson.INPUTS];

  Student(List<Integer> hidden, List<Lesson> lessons, Dice dice) {
    int width = Lesson.INPUTS;
    for (int units : hidden) {
      layers.add(new Layer(width, units, BATCH, 1, dice));
      width = units;
    }
    Layer last = new Layer(width, BandFilter.OUTPUTS, BATCH, 0.05, dice);
    last.biases[BandFilter.ALONG] = 1;
    layers.add(last);
    layers.forEach(layer -> optimisers.add(new Optimiser(layer, !layer.equals(last))));
    standardise(lessons);
  }

  /** Puts a run of a lesson's examples into the batch. */
  void load(int slot, Lesson lesson, int first, int count) {
    short[] stored = lesson.inputs;
    for (int example = 0; example < count; example++) {
      int from = (first + example) * Lesson.INPUTS;
      int to = (slot + example) * Lesson.INPUTS;
      for (int i = 0; i < Lesson.INPUTS; i++) {
        inputs[to + i] = (stored[from + i] - means[i]) * scales[i];
      }
    }
  }

  /**
   * Blurs the inputs that all of a lesson's bands share, or the network would learn it by heart.
   */
  void disguise(int slot, int count, Dice dice) {
    for (int i = Features.ROWS; i < Lesson.INPUTS; i++) {
      float noise = DISGUISE * dice.noise();
      for (int example = slot; example < slot + count; example++) {
        inputs[example * Lesson.INPUTS + i] += noise;
      }
    }
  }

  /** Returns the batch's outputs, to be replaced with their gradients before {@link #backward}. */
  float[] forward() {
    for (int index = 0; index < layers.size(); index++) {
      layers.get(index).forward(inputsOf(index));
      if (index + 1 < layers.size()) {
        layers.get(index).rectify();
      }
    }
    return inputsOf(layers.size());
  }

  void backward() {
    for (int index = layers.size() - 1; index >= 0; index--) {
      layers.get(index).accumulate(inputsOf(index));
      if (index > 0) {
        layers.get(index).backward(inputsOf(index));
      }
    }
  }

  /** Learns from the batches since the last step. */
  void step(float rate) {
    optimisers.forEach(optimiser -> optimiser.step(rate));
  }

  Weights weights() {
    List<float[][]> matrices = new ArrayList<>();
    for (Layer layer : layers) {
      float[][] matrix = new float[layer.units][layer.inputs + 1];
      for (int unit = 0; unit < layer.units; unit++) {
        System.arraycopy(layer.weights, unit * layer.inputs, matrix[unit], 0, layer.inputs);
        matrix[unit][layer.inputs] = layer.biases[unit];
      }
      matrices.add(matrix);
    }
    for (float[] unit : matrices.get(0)) {
      for (int i = 0; i < Lesson.INPUTS; i++) {
        unit[Lesson.INPUTS] -= unit[i] * scales[i] * means[i];
        unit[i] *= scales[i] * Lesson.INPUT_SCALE;
      }
    }
    return new Weights(matrices);
  }

  private float[] inputsOf(int index) {
    return index == 0 ? inputs : layers.get(index - 1).values;
  }

  private void standardise(List<Lesson> lessons) {
    int sample = 8;
    double count = (double) sample * lessons.size();
    for (int i = 0; i < Lesson.INPUTS; i++) {
      double sum = 0;
      double squares = 0;
      for (Lesson lesson : lessons) {
        for (int example = 0; example < sample; example++) {
          double value = lesson.inputs[example * Lesson.INPUTS + i];
          sum += value;
          squares += value * value;
        }
      }
      double deviation = Math.sqrt(Math.max(0, squares / count - sum * sum / (count * count)));
      means[i] = (float) (sum / count);
      scales[i] = (float) (1 / Math.max(deviation, 0.05 * Lesson.INPUT_SCALE));
    }
  }
}

package org.panlens.bench.train;

import static org.panlens.bench.train.Layer.MATH;

import java.util.Arrays;

/**
 * Steps one layer. Hidden weights follow their momentum made nearly orthogonal (the Muon method),
 * which needs far fewer steps than Adam. Biases and the last layer follow Adam.
 */
final class Optimiser {
  private static final float MOMENTUM = 0.95f;
  private static final float WEIGHT_DECAY = 0.15f;

  /** The quintic whose iteration drives all singular values toward 1. */
  private static final float[] QUINTIC = {3.4445f, -4.775f, 2.0315f};

  private final Layer layer;
  private final boolean hidden;
  private final Adam weights;
  private final Adam biases;
  private final float[] momentum;
  private final float[] direction;
  private final float[] previous;
  private final float[] gram;
  private final float[] polynomial;

  Optimiser(Layer layer, boolean hidden) {
    this.layer = layer;
    this.hidden = hidden;
    weights = new Adam(layer.weights.length);
    biases = new Adam(layer.units);
    momentum = new float[layer.weights.length];
    direction = new float[momentum.length];
    previous = new float[momentum.length];
    gram = new float[layer.units * layer.units];
    polynomial = new float[gram.length];
  }

  /** Uses up the layer's gradients. The rate is about the size of a typical weight's step. */
  void step(float rate) {
    if (hidden) {
      stepOrthogonally(rate);
    } else {
      weights.step(layer.weights, layer.weightGradient, 0.3f * rate);
    }
    biases.step(layer.biases, layer.biasGradient, rate);
    Arrays.fill(layer.weightGradient, 0);
    Arrays.fill(layer.biasGradient, 0);
  }

  private void stepOrthogonally(float rate) {
    float[] gradient = layer.weightGradient;
    for (int i = 0; i < momentum.length; i++) {
      momentum[i] = MOMENTUM * momentum[i] + gradient[i] + 1e-12f;
      direction[i] = MOMENTUM * momentum[i] + gradient[i];
    }
    MATH.sscal(direction.length, 1 / MATH.snrm2(direction.length, direction, 1), direction, 1);
    int m = layer.inputs;
    int n = layer.units;
    for (int round = 0; round < 5; round++) {
      MATH.sgemm("T", "N", n, n, m, 1, direction, m, direction, m, 0, gram, n);
      System.arraycopy(gram, 0, polynomial, 0, gram.length);
      MATH.sgemm("N", "N", n, n, n, QUINTIC[2], gram, n, gram, n, QUINTIC[1], polynomial, n);
      System.arraycopy(direction, 0, previous, 0, direction.length);
      MATH.sgemm("N", "N", m, n, n, 1, previous, m, polynomial, n, QUINTIC[0], direction, m);
    }
    float size = 0.2f * rate * (float) Math.sqrt(Math.max(m, n));
    float keep = 1 - rate * WEIGHT_DECAY;
    float[] values = layer.weights;
    for (int i = 0; i < values.length; i++) {
      values[i] = keep * values[i] - size * direction[i];
    }
  }

  private static final class Adam {
    private final float[] mean;
    private final float[] square;

    Adam(int count) {
      mean = new float[count];
      square = new float[count];
    }

    void step(float[] values, float[] gradient, float rate) {
      for (int i = 0; i < values.length; i++) {
        mean[i] += 0.1f * (gradient[i] + 1e-15f - mean[i]);
        square[i] += 0.01f * (gradient[i] * gradient[i] + 1e-12f - square[i]);
        values[i] -= rate * mean[i] / (float) Math.sqrt(square[i]);
      }
    }
  }
}

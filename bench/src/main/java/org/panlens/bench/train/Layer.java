package org.panlens.bench.train;

import dev.ludovic.netlib.blas.BLAS;
import java.util.Arrays;
import org.panlens.bench.train.audio.Dice;

/** A dense layer in training. Matrices are column-major, and a batch has a column an example. */
final class Layer {
  static final BLAS MATH = BLAS.getInstance();

  final int inputs;
  final int units;

  /** A column of weights for each unit. */
  final float[] weights;

  final float[] biases;
  final float[] weightGradient;
  final float[] biasGradient;

  /** The batch's outputs; on the way back, whoever reads them replaces them with gradients. */
  final float[] values;

  private final int batch;
  private final float[] ones;
  private final float[] inputGradient;

  Layer(int inputs, int units, int batch, double gain, Dice dice) {
    this.inputs = inputs;
    this.units = units;
    this.batch = batch;
    weights = new float[inputs * units];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) (gain * Math.sqrt(3.0 / inputs)) * dice.noise();
    }
    biases = new float[units];
    weightGradient = new float[weights.length];
    biasGradient = new float[units];
    values = new float[units * batch];
    inputGradient = new float[inputs * batch];
    ones = new float[batch];
    Arrays.fill(ones, 1);
  }

  void forward(float[] in) {
    for (int example = 0; example < batch; example++) {
      System.arraycopy(biases, 0, values, example * units, units);
    }
    MATH.sgemm("T", "N", units, batch, inputs, 1, weights, inputs, in, inputs, 1, values, units);
  }

  void rectify() {
    for (int i = 0; i < values.length; i++) {
      values[i] = 0.5f * (values[i] + Math.abs(values[i]));
    }
  }

  /** Adds the batch's share to the gradients of the weights and biases. */
  void accumulate(float[] in) {
    MATH.sgemm(
        "N", "T", inputs, units, batch, 1, in, inputs, values, units, 1, weightGradient, inputs);
    MATH.sgemv("N", units, batch, 1, values, units, ones, 1, 1, biasGradient, 1);
  }

  /** Replaces the rectified inputs with the gradient before their rectifier. */
  void backward(float[] in) {
    float[] gradient = inputGradient;
    MATH.sgemm(
        "N", "N", inputs, batch, units, 1, weights, inputs, values, units, 0, gradient, inputs);
    for (int i = 0; i < in.length; i++) {
      in[i] = gradient[i] * (in[i] / (in[i] + 1e-12f));
    }
  }
}

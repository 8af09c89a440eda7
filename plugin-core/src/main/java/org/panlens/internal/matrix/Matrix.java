package org.panlens.internal.matrix;

/** Weights that map a row of inputs to a row of outputs, laid out for each of the kernels. */
public final class Matrix {
  /** Outputs come in multiples of this, and are filled up with zeros. */
  static final int OUTPUT_UNIT = 8;

  static final int INPUT_UNIT = 4;

  final int inputs;
  final int outputs;

  /** The weights of each input. */
  final float[][] byInput;

  /** The same in one array. */
  final float[] flat;

  /** Output n weighs input k by {@code values[first + k * inputStep + n * outputStep]}. */
  public Matrix(float[] values, int first, int inputs, int inputStep, int outputs, int outputStep) {
    if (inputs % INPUT_UNIT != 0) {
      throw new IllegalArgumentException(inputs + " inputs are no multiple of " + INPUT_UNIT);
    }
    this.inputs = inputs;
    this.outputs = (outputs + OUTPUT_UNIT - 1) / OUTPUT_UNIT * OUTPUT_UNIT;
    byInput = new float[inputs][this.outputs];
    flat = new float[inputs * this.outputs];
    for (int k = 0; k < inputs; k++) {
      pick(values, first + k * inputStep, outputStep, outputs, byInput[k]);
      System.arraycopy(byInput[k], 0, flat, k * this.outputs, this.outputs);
    }
  }

  /** The length of a row of a product, with the zeros that fill it up. */
  public int outputs() {
    return outputs;
  }

  private static void pick(float[] values, int first, int step, int count, float[] out) {
    for (int n = 0; n < count; n++) {
      out[n] = values[first + n * step];
    }
  }
}

package org.panlens.internal.matrix;

import java.util.List;
import org.panlens.internal.simd.Race;
import org.panlens.internal.simd.Vectorised;

/**
 * Multiplies by matrices, through the Vector API once that is ready, and by plain loops until then.
 * It allocates nothing. One thread at a time may use it.
 */
public final class Multiplier {
  static final Vectorised<Kernel> VECTORS = new Vectorised<>(Kernel.class);

  private final float[] sums;

  public Multiplier(int mostOutputs) {
    sums = new float[mostOutputs];
  }

  /** Brings in the Vector API, and returns whether it serves. Not for the audio thread. */
  public static boolean accelerate() {
    // A narrow tile, a wide one, and both.
    return VECTORS.prepare(kernel -> List.of(race(kernel, 8), race(kernel, 16), race(kernel, 40)));
  }

  private static Race race(Kernel kernel, int outputs) {
    int inputs = 2 * Matrix.INPUT_UNIT;
    Matrix matrix = new Matrix(new float[1], 0, inputs, 0, outputs, 0);
    Multiplier plain = new Multiplier(outputs);
    float[] in = new float[Kernel.ROWS * inputs];
    float[] out = new float[Kernel.ROWS * outputs];
    return new Race(
        () -> plain.add(in, inputs, Kernel.ROWS, matrix, out),
        () -> kernel.add(in, 0, inputs, matrix, out, 0));
  }

  /** Adds the products of rows of inputs, which lie {@code step} apart, to the rows of outputs. */
  public void add(float[] in, int step, int rows, Matrix matrix, float[] out) {
    Kernel kernel = VECTORS.get();
    int row = 0;
    for (; kernel != null && row + Kernel.ROWS <= rows; row += Kernel.ROWS) {
      kernel.add(in, row * step, step, matrix, out, row * matrix.outputs);
    }
    for (; row < rows; row++) {
      addRow(in, row * step, matrix, out, row * matrix.outputs);
    }
  }

  /** The same for one row. */
  public void addRow(float[] in, int from, Matrix matrix, float[] out, int to) {
    // JDK 17 vectorises a loop only if it has one index for all arrays. Hence the copies.
    System.arraycopy(out, to, sums, 0, matrix.outputs);
    for (int k = 0; k < matrix.inputs; k += Matrix.INPUT_UNIT) {
      addFour(in, from + k, matrix.byInput, k, sums);
    }
    System.arraycopy(sums, 0, out, to, matrix.outputs);
  }

  /** Adds four rows of weights, from row k on, each times an input. */
  static void addFour(float[] in, int from, float[][] weights, int k, float[] sums) {
    float a = in[from];
    float b = in[from + 1];
    float c = in[from + 2];
    float d = in[from + 3];
    float[] ofA = weights[k];
    float[] ofB = weights[k + 1];
    float[] ofC = weights[k + 2];
    float[] ofD = weights[k + 3];
    for (int n = 0; n < ofA.length; n++) {
      sums[n] = sums[n] + a * ofA[n] + b * ofB[n] + c * ofC[n] + d * ofD[n];
    }
  }
}

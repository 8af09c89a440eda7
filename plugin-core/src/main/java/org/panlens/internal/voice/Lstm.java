package org.panlens.internal.voice;

import java.util.Arrays;
import org.panlens.internal.matrix.Matrix;
import org.panlens.internal.matrix.Multiplier;

/** A long short-term memory, with PyTorch's gates: input, forget, candidate and output. */
final class Lstm {
  /**
   * Up to here, {@link #tanh} is within 1e-4 and under 1. So a cell always leaks, and is bounded.
   */
  private static final float LIMIT = 4.9f;

  private final int rows;
  private final int inputs;
  private final int units;
  private final Matrix fromInput;
  private final Matrix fromHidden;
  private final Multiplier multiplier;
  private final float[] bias;

  /** The logistic function of x is (1 + tanh(x / 2)) / 2, so one loop serves all the gates. */
  private final float[] halving;

  private final float[] gates;
  private final float[] cells;
  private final float[] hidden;

  Lstm(VoiceWeights weights, String name, String suffix, int rows, int inputs) {
    float[] inputBias = weights.tensor(name.concat(".bias_ih_l0").concat(suffix));
    float[] hiddenBias = weights.tensor(name.concat(".bias_hh_l0").concat(suffix));
    int width = inputBias.length;
    this.rows = rows;
    this.inputs = inputs;
    units = width / 4;
    fromInput = weights.matrices(name.concat(".weight_ih_l0").concat(suffix), inputs, width)[0];
    fromHidden = weights.matrices(name.concat(".weight_hh_l0").concat(suffix), units, width)[0];
    multiplier = new Multiplier(width);
    bias = new float[rows * width];
    halving = new float[bias.length];
    for (int i = 0; i < bias.length; i++) {
      bias[i] = inputBias[i % width] + hiddenBias[i % width];
      halving[i] = i % width / units == 2 ? 1 : 0.5f;
    }
    gates = new float[bias.length];
    cells = new float[rows * units];
    hidden = new float[cells.length];
  }

  void reset() {
    Arrays.fill(cells, 0);
    Arrays.fill(hidden, 0);
  }

  /** Takes every row one frame on. */
  float[] alongTime(float[] in) {
    listen(in);
    multiplier.add(hidden, units, rows, fromHidden, gates);
    squash(gates, halving, 0, gates.length);
    for (int row = 0; row < rows; row++) {
      update(row, row);
    }
    return hidden;
  }

  /** Goes through the frame's rows, up (1) or down (-1), with an empty memory. */
  float[] acrossRows(float[] in, int direction) {
    listen(in);
    int first = direction > 0 ? 0 : rows - 1;
    Arrays.fill(cells, first * units, (first + 1) * units, 0);
    for (int row = first, before = first; row >= 0 && row < rows; before = row, row += direction) {
      if (row != first) {
        multiplier.addRow(hidden, before * units, fromHidden, gates, 4 * units * row);
      }
      squash(gates, halving, 4 * units * row, 4 * units * (row + 1));
      update(before, row);
    }
    return hidden;
  }

  private void listen(float[] in) {
    System.arraycopy(bias, 0, gates, 0, gates.length);
    multiplier.add(in, inputs, rows, fromInput, gates);
  }

  private void update(int before, int row) {
    for (int unit = 0, gate = 4 * units * row; unit < units; unit++, gate++) {
      float kept = (1 + gates[gate + units]) * cells[before * units + unit];
      float cell = 0.5f * (kept + (1 + gates[gate]) * gates[gate + 2 * units]);
      cells[row * units + unit] = cell;
      hidden[row * units + unit] = 0.5f * (1 + gates[gate + 3 * units]) * tanh(limited(cell));
    }
  }

  private static void squash(float[] values, float[] factors, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = limited(values[i] * factors[i]);
    }
    for (int i = from; i < to; i++) {
      values[i] = tanh(values[i]);
    }
  }

  private static float limited(float x) {
    return 0.5f * (Math.abs(x + LIMIT) - Math.abs(x - LIMIT));
  }

  /** Lambert's continued fraction, cut after seven terms. */
  private static float tanh(float x) {
    float s = x * x;
    return x
        * (135135 + s * (17325 + s * (378 + s)))
        / (135135 + s * (62370 + s * (3150 + s * 28)));
  }
}

package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.positivePart;

import java.util.Arrays;

/** A multilayer perceptron with rectified units, run on all bands at once. */
public final class Network {
  /** Inputs are summed this many at a time: the most that C2 still vectorises. */
  static final int GROUP = 4;

  private final float[][][] layers;
  private final float[][][] values;
  private final float[] noScalars = {};

  public Network(Weights weights, int bands) {
    layers = weights.layers().toArray(float[][][]::new);
    values = new float[layers.length][][];
    for (int layer = 0; layer < layers.length; layer++) {
      values[layer] = new float[layers[layer].length][bands];
    }
  }

  /** Returns a row for each output, valid until the next call. */
  public float[][] run(float[][] rows, float[] scalars) {
    apply(layers[0], rows, scalars, values[0]);
    for (int layer = 1; layer < layers.length; layer++) {
      for (float[] row : values[layer - 1]) {
        rectify(row);
      }
      apply(layers[layer], values[layer - 1], noScalars, values[layer]);
    }
    return values[layers.length - 1];
  }

  private static void apply(float[][] layer, float[][] rows, float[] scalars, float[][] out) {
    for (int unit = 0; unit < out.length; unit++) {
      float[] weights = layer[unit];
      float bias = weights[weights.length - 1];
      for (int i = 0; i < scalars.length; i++) {
        bias += weights[rows.length + i] * scalars[i];
      }
      Arrays.fill(out[unit], bias);
    }
    for (int first = 0; first < rows.length; first += GROUP) {
      for (int unit = 0; unit < out.length; unit++) {
        accumulate(rows, layer[unit], first, out[unit]);
      }
    }
  }

  private static void accumulate(float[][] rows, float[] weights, int first, float[] out) {
    float[] a = rows[first];
    float[] b = rows[first + 1];
    float[] c = rows[first + 2];
    float[] d = rows[first + 3];
    float wa = weights[first];
    float wb = weights[first + 1];
    float wc = weights[first + 2];
    float wd = weights[first + 3];
    for (int i = 0; i < out.length; i++) {
      out[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
    }
  }

  private static void rectify(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = positivePart(row[i]);
    }
  }
}

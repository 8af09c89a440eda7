package org.panlens.internal.matrix;

import static org.panlens.internal.matrix.Panels.UNITS;
import static org.panlens.internal.matrix.Panels.WIDEST;

import java.util.Arrays;
import java.util.List;
import org.panlens.internal.math.Functions;
import org.panlens.internal.simd.Race;
import org.panlens.internal.simd.Vectorised;

/**
 * A multilayer perceptron with rectified units, run on many cases at once: a panel at a time
 * through the Vector API once that is ready, and row by row until then. It allocates nothing.
 */
public final class Perceptron {
  /** The inputs of every layer come in multiples of this. */
  private static final int GROUP = Matrix.INPUT_UNIT;

  static final Vectorised<Panels> VECTORS = new Vectorised<>(Panels.class);

  private final Layer[] layers;
  private final float[] firstPanel;

  /**
   * @param weights for each layer and each of its units, the weights and then the bias
   * @param rows how many of the first inputs differ from case to case
   * @param cases at least 32
   */
  public Perceptron(List<float[][]> weights, int rows, int cases) {
    layers = new Layer[weights.size()];
    for (int i = 0; i < layers.length; i++) {
      layers[i] = new Layer(weights.get(i), i == 0 ? rows : weights.get(i - 1).length, cases);
    }
    firstPanel = new float[rows * WIDEST];
  }

  /** Brings in the Vector API, and returns whether it serves. Not for the audio thread. */
  public static boolean accelerate() {
    return VECTORS.prepare(
        panels -> {
          Layer layer = new Layer(new float[UNITS][2 * GROUP + 1], 2 * GROUP, WIDEST);
          float[][] rows = new float[2 * GROUP][WIDEST];
          float[] panel = new float[2 * GROUP * WIDEST];
          return List.of(
              new Race(() -> layer.apply(rows), () -> panels.gather(rows, 0, panel)),
              new Race(() -> layer.apply(rows), () -> layer.apply(panels, panel)));
        });
  }

  /**
   * Returns a row for each output, valid until the next call.
   *
   * @param scalars the further inputs, which are the same for all cases
   */
  public float[][] run(float[][] rows, float[] scalars) {
    Panels panels = VECTORS.get();
    return panels == null ? runRows(rows, scalars) : runPanels(panels, rows, scalars);
  }

  float[][] runRows(float[][] rows, float[] scalars) {
    layers[0].bias(scalars);
    float[][] values = layers[0].apply(rows);
    for (int layer = 1; layer < layers.length; layer++) {
      for (float[] row : values) {
        Functions.rectified(row);
      }
      values = layers[layer].apply(values);
    }
    return values;
  }

  float[][] runPanels(Panels panels, float[][] rows, float[] scalars) {
    layers[0].bias(scalars);
    int width = panels.width();
    float[][] outputs = layers[layers.length - 1].rows;
    for (int next = 0, cases = rows[0].length; next < cases; next += width) {
      int first = Math.min(next, cases - width); // the last panel may do some cases again
      panels.gather(rows, first, firstPanel);
      float[] panel = layers[0].apply(panels, firstPanel);
      for (int layer = 1; layer < layers.length; layer++) {
        Functions.rectify(panel, layers[layer].inputs * width);
        panel = layers[layer].apply(panels, panel);
      }
      for (int row = 0; row < outputs.length; row++) {
        System.arraycopy(panel, row * width, outputs[row], first, width);
      }
    }
    return outputs;
  }

  private static final class Layer {
    private final float[][] weights;
    private final int inputs;
    private final float[][] weightPanels;
    private final float[] biases;
    private final float[][] rows;
    private final float[] panel;
    private int width;

    Layer(float[][] weights, int inputs, int cases) {
      this.weights = weights;
      this.inputs = inputs;
      int units = (weights.length + UNITS - 1) / UNITS * UNITS;
      weightPanels = new float[units / UNITS][inputs * WIDEST];
      biases = new float[units];
      for (int unit = 0; unit < weights.length; unit++) {
        biases[unit] = weights[unit][weights[unit].length - 1];
      }
      rows = new float[weights.length][cases];
      panel = new float[units * WIDEST];
    }

    /** Takes the last inputs into the biases. */
    void bias(float[] scalars) {
      for (int unit = 0; unit < weights.length; unit++) {
        float[] own = weights[unit];
        float sum = own[own.length - 1];
        for (int i = 0; i < scalars.length; i++) {
          sum += own[own.length - 1 - scalars.length + i] * scalars[i];
        }
        biases[unit] = sum;
      }
    }

    float[][] apply(float[][] in) {
      for (int unit = 0; unit < rows.length; unit++) {
        Arrays.fill(rows[unit], biases[unit]);
      }
      for (int first = 0; first < in.length; first += GROUP) {
        for (int unit = 0; unit < rows.length; unit++) {
          Multiplier.addFour(weights[unit], first, in, first, rows[unit]);
        }
      }
      return rows;
    }

    float[] apply(Panels panels, float[] in) {
      if (width == 0) {
        layOut(panels.width());
      }
      for (int unit = 0; unit < biases.length; unit += UNITS) {
        panels.apply(in, inputs, weightPanels[unit / width], biases, unit, panel);
      }
      return panel;
    }

    private void layOut(int newWidth) {
      width = newWidth;
      for (int unit = 0; unit < weights.length; unit++) {
        for (int input = 0; input < inputs; input++) {
          weightPanels[unit / width][input * width + unit % width] = weights[unit][input];
        }
      }
    }
  }
}

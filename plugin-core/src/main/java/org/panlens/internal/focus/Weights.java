package org.panlens.internal.focus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.panlens.internal.io.Tensors;
import org.panlens.param.Latency;

/**
 * The trained network of a latency.
 *
 * @param layers for each layer and each of its outputs, the weights followed by the bias
 */
record Weights(List<float[][]> layers) {
  static Weights bundled(Latency latency) {
    Tensors tensors =
        Tensors.beside(Weights.class, latency.name().toLowerCase(Locale.ROOT).concat(".weights"));
    List<float[][]> layers = new ArrayList<>();
    for (int layer = 0; layer < tensors.count() / 2; layer++) {
      float[] weights = tensors.get(Integer.toString(layer).concat(".weight"));
      float[] biases = tensors.get(Integer.toString(layer).concat(".bias"));
      int inputs = weights.length / biases.length;
      float[][] units = new float[biases.length][];
      for (int unit = 0; unit < units.length; unit++) {
        units[unit] = Arrays.copyOfRange(weights, unit * inputs, (unit + 1) * inputs + 1);
        units[unit][inputs] = biases[unit];
      }
      layers.add(units);
    }
    return new Weights(layers);
  }
}

package org.panlens.internal.voice;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.io.Tensors;
import org.panlens.internal.matrix.Matrix;

/** The trained network's tensors, as the kernels want them. */
final class VoiceWeights {
  private static @Nullable VoiceWeights bundled;

  private final Tensors tensors = Tensors.beside(VoiceWeights.class, "voice.weights");
  private final Map<String, Matrix[]> matrices = new HashMap<>();

  private VoiceWeights() {}

  /** The weights that ship with the plugin, which all its networks share. */
  static synchronized VoiceWeights bundled() {
    if (bundled == null) {
      bundled = new VoiceWeights();
    }
    return bundled;
  }

  /** For reading only. */
  float[] tensor(String name) {
    return tensors.get(name);
  }

  /** A tensor that has a row for each output, cut into matrices of so many inputs each. */
  synchronized Matrix[] matrices(String name, int inputs, int outputs) {
    Matrix[] parts = matrices.get(name);
    if (parts == null) {
      float[] tensor = tensor(name);
      parts = new Matrix[tensor.length / outputs / inputs];
      for (int part = 0; part < parts.length; part++) {
        parts[part] = new Matrix(tensor, part * inputs, inputs, 1, outputs, parts.length * inputs);
      }
      matrices.put(name, parts);
    }
    return parts;
  }

  /** A tensor that has a row for each input. */
  synchronized Matrix transposed(String name, int inputs, int outputs) {
    String key = name.concat("'");
    Matrix[] known = matrices.get(key);
    if (known == null) {
      known = new Matrix[] {new Matrix(tensor(name), 0, inputs, outputs, outputs, 1)};
      matrices.put(key, known);
    }
    return known[0];
  }
}

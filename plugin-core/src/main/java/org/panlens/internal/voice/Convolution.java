package org.panlens.internal.voice;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.matrix.Matrix;
import org.panlens.internal.matrix.Multiplier;

/**
 * A layer over neighbouring rows of this frame and, if its weights have them, of the last. As
 * neighbours follow each other in memory, that is one matrix product over overlapping inputs.
 */
final class Convolution {
  private final Matrix[] oldestFirst;
  private final Multiplier multiplier;
  private final int rows;
  private final int step;
  private final int margin;
  private final float[] padded;
  private final float[] start;
  private final float[] out;

  /** Within each row. */
  Convolution(VoiceWeights weights, String name, int rows, int inputs) {
    this(weights, name, rows, inputs, 1, 1);
  }

  Convolution(VoiceWeights weights, String name, int inputRows, int inputs, int span, int stride) {
    float[] bias = weights.tensor(name.concat(".bias"));
    oldestFirst = weights.matrices(name.concat(".weight"), span * inputs, bias.length);
    multiplier = new Multiplier(outputs());
    rows = inputRows / stride;
    step = stride * inputs;
    margin = (span - stride) / 2 * inputs;
    padded = new float[inputRows * inputs + 2 * margin];
    start = new float[rows * outputs()];
    out = new float[start.length];
    for (int row = 0; row < rows; row++) {
      System.arraycopy(bias, 0, start, row * outputs(), bias.length);
    }
  }

  /** Adds a further bias, which is repeated if it is shorter than the output. */
  Convolution biased(float[] bias) {
    for (int i = 0; i < start.length; i++) {
      start[i] += bias[i % bias.length];
    }
    return this;
  }

  /** The length of a row of the output. */
  int outputs() {
    return oldestFirst[0].outputs();
  }

  void reset() {
    Arrays.fill(padded, 0);
  }

  /** The result is the caller's until the next call. */
  float[] apply(float[] in) {
    System.arraycopy(start, 0, out, 0, out.length);
    if (oldestFirst.length > 1) {
      multiplier.add(padded, step, rows, oldestFirst[0], out);
    }
    System.arraycopy(in, 0, padded, margin, padded.length - 2 * margin);
    multiplier.add(padded, step, rows, oldestFirst[oldestFirst.length - 1], out);
    return out;
  }

  /** With another layer's output added. */
  float[] apply(float[] in, float[] shortcut) {
    Vectors.add(apply(in), shortcut, out);
    return out;
  }
}

package org.panlens.internal.matrix;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for the Vector API. It keeps a tile of outputs in registers while it goes through the
 * inputs. It does not fuse its multiply and add, which older processors cannot.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= Matrix.OUTPUT_UNIT
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void add(float[] in, int from, int step, Matrix matrix, float[] out, int to) {
    int column = 0;
    for (; column + 2 * LANES <= matrix.outputs; column += 2 * LANES) {
      addWide(in, from, step, matrix, column, out, to + column);
    }
    if (column < matrix.outputs) {
      addNarrow(in, from, step, matrix, column, out, to + column);
    }
  }

  private static void addWide(
      float[] in, int from, int step, Matrix matrix, int column, float[] out, int to) {
    int width = matrix.outputs;
    float[] weights = matrix.flat;
    FloatVector lowA = FloatVector.fromArray(SPECIES, out, to);
    FloatVector lowB = FloatVector.fromArray(SPECIES, out, to + width);
    FloatVector lowC = FloatVector.fromArray(SPECIES, out, to + 2 * width);
    FloatVector lowD = FloatVector.fromArray(SPECIES, out, to + 3 * width);
    FloatVector highA = FloatVector.fromArray(SPECIES, out, to + LANES);
    FloatVector highB = FloatVector.fromArray(SPECIES, out, to + LANES + width);
    FloatVector highC = FloatVector.fromArray(SPECIES, out, to + LANES + 2 * width);
    FloatVector highD = FloatVector.fromArray(SPECIES, out, to + LANES + 3 * width);
    for (int k = from, at = column; k < from + matrix.inputs; k++, at += width) {
      FloatVector low = FloatVector.fromArray(SPECIES, weights, at);
      FloatVector high = FloatVector.fromArray(SPECIES, weights, at + LANES);
      FloatVector a = FloatVector.broadcast(SPECIES, in[k]);
      lowA = lowA.add(low.mul(a));
      highA = highA.add(high.mul(a));
      FloatVector b = FloatVector.broadcast(SPECIES, in[k + step]);
      lowB = lowB.add(low.mul(b));
      highB = highB.add(high.mul(b));
      FloatVector c = FloatVector.broadcast(SPECIES, in[k + 2 * step]);
      lowC = lowC.add(low.mul(c));
      highC = highC.add(high.mul(c));
      FloatVector d = FloatVector.broadcast(SPECIES, in[k + 3 * step]);
      lowD = lowD.add(low.mul(d));
      highD = highD.add(high.mul(d));
    }
    lowA.intoArray(out, to);
    lowB.intoArray(out, to + width);
    lowC.intoArray(out, to + 2 * width);
    lowD.intoArray(out, to + 3 * width);
    highA.intoArray(out, to + LANES);
    highB.intoArray(out, to + LANES + width);
    highC.intoArray(out, to + LANES + 2 * width);
    highD.intoArray(out, to + LANES + 3 * width);
  }

  private static void addNarrow(
      float[] in, int from, int step, Matrix matrix, int column, float[] out, int to) {
    int width = matrix.outputs;
    float[] weights = matrix.flat;
    FloatVector a = FloatVector.fromArray(SPECIES, out, to);
    FloatVector b = FloatVector.fromArray(SPECIES, out, to + width);
    FloatVector c = FloatVector.fromArray(SPECIES, out, to + 2 * width);
    FloatVector d = FloatVector.fromArray(SPECIES, out, to + 3 * width);
    for (int k = from, at = column; k < from + matrix.inputs; k++, at += width) {
      FloatVector weight = FloatVector.fromArray(SPECIES, weights, at);
      a = a.add(weight.mul(FloatVector.broadcast(SPECIES, in[k])));
      b = b.add(weight.mul(FloatVector.broadcast(SPECIES, in[k + step])));
      c = c.add(weight.mul(FloatVector.broadcast(SPECIES, in[k + 2 * step])));
      d = d.add(weight.mul(FloatVector.broadcast(SPECIES, in[k + 3 * step])));
    }
    a.intoArray(out, to);
    b.intoArray(out, to + width);
    c.intoArray(out, to + 2 * width);
    d.intoArray(out, to + 3 * width);
  }
}

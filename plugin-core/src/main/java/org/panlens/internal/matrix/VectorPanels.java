package org.panlens.internal.matrix;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Panels through the Vector API. One index runs through inputs and weights alike: with two, JDK 17
 * keeps its bounds checks in the loop and is a third slower.
 */
final class VectorPanels implements Panels {
  /** The other kernels' too: with two sizes of vector in one JVM, JDK 17 boxes them for good. */
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();
  private static final int WIDTH = 2 * LANES;

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public void gather(float[][] rows, int first, float[] panel) {
    for (int row = 0; row < rows.length; row++) {
      float[] cases = rows[row];
      FloatVector.fromArray(SPECIES, cases, first).intoArray(panel, row * WIDTH);
      FloatVector.fromArray(SPECIES, cases, first + LANES).intoArray(panel, row * WIDTH + LANES);
    }
  }

  @Override
  public void apply(
      float[] in, int inputs, float[] weights, float[] biases, int unit, float[] out) {
    FloatVector lowA = FloatVector.broadcast(SPECIES, biases[unit]);
    FloatVector lowB = FloatVector.broadcast(SPECIES, biases[unit + 1]);
    FloatVector lowC = FloatVector.broadcast(SPECIES, biases[unit + 2]);
    FloatVector lowD = FloatVector.broadcast(SPECIES, biases[unit + 3]);
    FloatVector highA = lowA;
    FloatVector highB = lowB;
    FloatVector highC = lowC;
    FloatVector highD = lowD;
    int own = unit % WIDTH;
    for (int at = 0; at < inputs * WIDTH; at += WIDTH) {
      FloatVector low = FloatVector.fromArray(SPECIES, in, at);
      FloatVector high = FloatVector.fromArray(SPECIES, in, at + LANES);
      FloatVector a = FloatVector.broadcast(SPECIES, weights[own + at]);
      lowA = lowA.add(low.mul(a));
      highA = highA.add(high.mul(a));
      FloatVector b = FloatVector.broadcast(SPECIES, weights[own + at + 1]);
      lowB = lowB.add(low.mul(b));
      highB = highB.add(high.mul(b));
      FloatVector c = FloatVector.broadcast(SPECIES, weights[own + at + 2]);
      lowC = lowC.add(low.mul(c));
      highC = highC.add(high.mul(c));
      FloatVector d = FloatVector.broadcast(SPECIES, weights[own + at + 3]);
      lowD = lowD.add(low.mul(d));
      highD = highD.add(high.mul(d));
    }
    int to = unit * WIDTH;
    lowA.intoArray(out, to);
    highA.intoArray(out, to + LANES);
    lowB.intoArray(out, to + WIDTH);
    highB.intoArray(out, to + WIDTH + LANES);
    lowC.intoArray(out, to + 2 * WIDTH);
    highC.intoArray(out, to + 2 * WIDTH + LANES);
    lowD.intoArray(out, to + 3 * WIDTH);
    highD.intoArray(out, to + 3 * WIDTH + LANES);
  }
}

package org.panlens.internal.matrix;

/**
 * Adds a product to rows of outputs. Each output gains one rounded product after another, in the
 * order of the inputs, so that all kernels give the same bits.
 */
interface Kernel {
  /** How many rows a kernel is given at once. */
  int ROWS = 4;

  /** The rows of inputs begin at {@code from} and lie {@code step} apart; they may overlap. */
  void add(float[] in, int from, int step, Matrix matrix, float[] out, int to);
}

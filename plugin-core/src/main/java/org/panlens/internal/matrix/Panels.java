package org.panlens.internal.matrix;

/**
 * The layers of a {@link Perceptron} on a panel: a few cases, side by side for each value. The
 * panels of all layers fit the first-level cache together.
 */
interface Panels {
  int WIDEST = 32;

  /** How many units are computed at once. */
  int UNITS = 4;

  /** How many cases a panel has: a power of two, from {@link #UNITS} to {@link #WIDEST}. */
  int width();

  /** Fills a panel with the cases from {@code first} on. */
  void gather(float[][] rows, int first, float[] panel);

  /**
   * Writes the units from {@code unit} on. Each is its bias, and then one rounded product after
   * another, in the order of the inputs.
   *
   * @param weights a panel too, with a unit in place of each case
   */
  void apply(float[] in, int inputs, float[] weights, float[] biases, int unit, float[] out);
}

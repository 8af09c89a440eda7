package org.panlens.internal.matrix;

/**
 * One layer of a {@link Perceptron} on a panel: {@link #WIDTH} cases, side by side for each value.
 * A panel of every layer fits the first-level cache.
 */
interface Panels {
  int WIDTH = 16;

  /** How many units are computed at once. */
  int UNITS = 4;

  /**
   * Writes the units from {@code unit} on. Each is its bias, and then one rounded product after
   * another, in the order of the inputs.
   *
   * @param weights a panel too, with a unit in place of each case
   */
  void apply(float[] in, float[] weights, float[] biases, int unit, float[] out);
}

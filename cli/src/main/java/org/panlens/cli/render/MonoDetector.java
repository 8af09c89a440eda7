package org.panlens.cli.render;

import org.panlens.cli.stream.Block;

/** Tells whether a file has sound, and the same in both channels. */
final class MonoDetector {
  /** A mix whose side signal lies 80 dB under its mid is mono. */
  private static final double MONO = 1e-8;

  /** Every seventh sample is plenty to tell. */
  private static final int STRIDE = 7;

  private double midEnergy;
  private double sideEnergy;

  void push(Block block) {
    for (int n = 0; n < block.count; n += STRIDE) {
      double mid = block.left[n] + block.right[n];
      double side = block.left[n] - block.right[n];
      midEnergy += mid * mid;
      sideEnergy += side * side;
    }
  }

  boolean isMono() {
    return sideEnergy < MONO * midEnergy;
  }
}

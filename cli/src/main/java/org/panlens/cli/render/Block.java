package org.panlens.cli.render;

/** Samples on their way through a render. A block that is not full is the last. */
final class Block {
  static final int FULL = 16_384;

  final float[] left = new float[FULL];
  final float[] right = new float[FULL];
  int count;

  boolean isLast() {
    return count < FULL;
  }
}

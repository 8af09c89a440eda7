package org.panlens.cli.render;

import org.panlens.Scout;

/** Samples on their way through a render. A block that is not full is the last. */
final class Block {
  static final int FULL = 16_384;

  final float[] left = new float[FULL];
  final float[] right = new float[FULL];
  final Scout.Notes notes = new Scout.Notes();
  int count;

  boolean isLast() {
    return count < FULL;
  }
}

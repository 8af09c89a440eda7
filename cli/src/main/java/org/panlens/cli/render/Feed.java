package org.panlens.cli.render;

import org.panlens.Scout;

/** Where a render's blocks of input come from. */
interface Feed extends AutoCloseable {
  /** One that is not full is the last. */
  final class Block {
    static final int FULL = 8192;

    final float[] left = new float[FULL];
    final float[] right = new float[FULL];
    final Scout.Notes notes = new Scout.Notes();
    int count;
  }

  /** The block is the caller's until the next call. */
  Block next();

  @Override
  default void close() {}
}

package org.panlens.internal.informed.entropy;

import java.util.Arrays;

/** For each of a set of contexts, the chance that the next bit is a one. */
public final class Model {
  static final int PRECISION = 16;
  static final int EVEN = 1 << (PRECISION - 1);

  /** Up to this many bits a context keeps their plain mean; then it starts to forget. */
  private static final int MEMORY = 126;

  private final char[] chances;
  private final byte[] counts;

  public Model(int contexts) {
    chances = new char[contexts];
    counts = new byte[contexts];
    reset();
  }

  /** Each block starts afresh, so that playback can start there. */
  public void reset() {
    Arrays.fill(chances, (char) EVEN);
    Arrays.fill(counts, (byte) 0);
  }

  int chanceOfOne(int context) {
    return chances[context];
  }

  void learn(int context, int bit) {
    int count = counts[context];
    int chance = chances[context];
    chances[context] = (char) (chance + ((bit << PRECISION) - chance) / (count + 2));
    counts[context] = (byte) Math.min(count + 1, MEMORY);
  }
}

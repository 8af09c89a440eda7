package org.panlens.internal.informed.entropy;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For each of a set of contexts, the chance that the next bit is a one. */
public final class ContextModel {
  static final int PRECISION = 16;
  static final int EVEN = 1 << (PRECISION - 1);

  /** Up to this many bits a context keeps their plain mean; then it starts to forget. */
  private static final int MEMORY = 126;

  /** Multiplying by one of these divides by count + 2, exactly and in a fraction of the time. */
  private static final long[] RECIPROCALS =
      IntStream.rangeClosed(0, MEMORY)
          .mapToLong(count -> (1L << Integer.SIZE) / (count + 2) + 1)
          .toArray();

  private final char[] chances;
  private final byte[] counts;

  public ContextModel(int contexts) {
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
    int distance = bit == 1 ? (1 << PRECISION) - chance : chance;
    int step = (int) ((distance * RECIPROCALS[count]) >> Integer.SIZE);
    chances[context] = (char) (chance + (2 * bit - 1) * step);
    counts[context] = (byte) Math.min(count + 1, MEMORY);
  }
}

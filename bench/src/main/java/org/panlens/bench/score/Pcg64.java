package org.panlens.bench.score;

import java.math.BigInteger;
import java.util.random.RandomGenerator;

/**
 * O'Neill's generator, seeded as NumPy's {@code default_rng} is, so that a separator written in
 * Python can be scored on the same positions.
 */
final class Pcg64 implements RandomGenerator {
  private static final BigInteger MULTIPLIER =
      new BigInteger("2360ed051fc65da44385df649fccf645", 16);
  private static final BigInteger MODULUS = BigInteger.ONE.shiftLeft(128);

  private final BigInteger increment;
  private BigInteger state;

  Pcg64(long seed) {
    int[] pool = {(int) seed, (int) (seed >>> 32), 0, 0};
    Hash mixing = new Hash(0x43b0d7e5, 0x931e8875);
    for (int i = 0; i < pool.length; i++) {
      pool[i] = mixing.of(pool[i]);
    }
    for (int from = 0; from < pool.length; from++) {
      for (int to = 0; to < pool.length; to++) {
        if (to != from) {
          pool[to] = fold(0xca01f9dd * pool[to] - 0x4973f715 * mixing.of(pool[from]));
        }
      }
    }
    Hash drawing = new Hash(0x8b51f9dd, 0x58f38ded);
    BigInteger start = draw(pool, drawing);
    increment = draw(pool, drawing).shiftLeft(1).setBit(0);
    state = increment.add(start);
    advance();
  }

  @Override
  public long nextLong() {
    advance();
    long high = state.shiftRight(64).longValue();
    return Long.rotateRight(high ^ state.longValue(), (int) (high >>> 58));
  }

  private void advance() {
    state = state.multiply(MULTIPLIER).add(increment).mod(MODULUS);
  }

  private static BigInteger draw(int[] pool, Hash hash) {
    int[] shifts = {64, 96, 0, 32};
    BigInteger value = BigInteger.ZERO;
    for (int i = 0; i < pool.length; i++) {
      long word = Integer.toUnsignedLong(hash.of(pool[i]));
      value = value.or(BigInteger.valueOf(word).shiftLeft(shifts[i]));
    }
    return value;
  }

  private static int fold(int value) {
    return value ^ (value >>> 16);
  }

  private static final class Hash {
    private final int multiplier;
    private int key;

    Hash(int key, int multiplier) {
      this.key = key;
      this.multiplier = multiplier;
    }

    int of(int value) {
      int keyed = value ^ key;
      key *= multiplier;
      return fold(keyed * key);
    }
  }
}

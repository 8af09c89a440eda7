package org.panlens.bench.train.audio;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded random choices. */
public final class Dice {
  private final SplittableRandom random;

  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Dice of their own, whose use does not disturb these. */
  public Dice split() {
    return new Dice(random.nextLong());
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Uniform on a logarithmic scale. */
  public double ratioBetween(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** A gain, uniform in decibels. */
  public float decibels(double low, double high) {
    return (float) Math.pow(10, between(low, high) / 20);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public int oneOf(int... values) {
    return values[below(values.length)];
  }

  public <T> T oneOf(List<T> values) {
    return values.get(below(values.size()));
  }

  /** White noise between -1 and 1. */
  public float noise() {
    return random.nextInt() * 0x1p-31f;
  }
}

package org.panlens.internal.fft;

/**
 * The arithmetic of a transform. Every implementation rounds the same operations in the same order.
 * Every count is a multiple of 8.
 */
interface Butterflies {
  /**
   * Radix-4 butterflies of decimation in frequency, between four rows that begin at {@code at} and
   * lie {@code apart}. The rows receive frequencies 0, 2, 1 and 3. The last three are then turned,
   * each by a cosine and a sine, which follow each other from {@code turn} on.
   */
  void four(float[] re, float[] im, int at, int apart, int count, float[] turns, int turn);

  /** Two rows become their sum and their difference. */
  void two(float[] values, int at, int apart, int count);
}

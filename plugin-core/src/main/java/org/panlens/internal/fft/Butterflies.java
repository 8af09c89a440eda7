package org.panlens.internal.fft;

/**
 * The arithmetic of a transform. Every implementation rounds the same operations in the same order.
 * Every count is a multiple of 8.
 */
interface Butterflies {
  /**
   * Split-radix butterflies of decimation in frequency, between four rows that begin at {@code at}
   * and lie {@code apart}. The first two rows receive the even frequencies. The others receive
   * frequencies 1 and 3, each turned by a cosine and a sine, which follow each other from {@code
   * turn} on.
   */
  void four(float[] re, float[] im, int at, int apart, int count, float[] turns, int turn);

  /** Two rows become their sum and their difference. */
  void two(float[] values, int at, int apart, int count);

  /**
   * Turns the spectrum of a real signal's even samples plus i times its odd ones into twice the
   * signal's own, or with negated sines the other way. It does all but the middle bin.
   */
  void untangle(float[] re, float[] im, float[] cos, float[] sin);
}

package org.panlens.internal.fft;

/** The sines and cosines of whole steps round the unit circle, exact at its quarters. */
final class TwiddleFactors {
  private final int quarter;
  private final float[] rise;

  TwiddleFactors(int steps) {
    quarter = steps / 4;
    rise = new float[quarter + 1];
    for (int step = 0; step <= quarter; step++) {
      rise[step] = (float) StrictMath.sin(2 * Math.PI * step / steps);
    }
  }

  float sin(int step) {
    int inHalf = Math.floorMod(step, 2 * quarter);
    float size = rise[Math.min(inHalf, 2 * quarter - inHalf)];
    return Math.floorMod(step, 4 * quarter) == inHalf ? size : -size;
  }

  float cos(int step) {
    return sin(step + quarter);
  }
}

package org.panlens.internal.fft;

/** One number at a time. */
final class PlainButterflies implements Butterflies {
  @Override
  public void four(float[] re, float[] im, int at, int apart, int count, float[] turns, int turn) {
    float cos2 = turns[turn];
    float sin2 = turns[turn + 1];
    float cos1 = turns[turn + 2];
    float sin1 = turns[turn + 3];
    float cos3 = turns[turn + 4];
    float sin3 = turns[turn + 5];
    for (int a = at; a < at + count; a++) {
      int b = a + apart;
      int c = a + 2 * apart;
      int d = a + 3 * apart;
      float evenRe = re[a] + re[c];
      float evenIm = im[a] + im[c];
      float oddRe = re[b] + re[d];
      float oddIm = im[b] + im[d];
      float alongRe = re[a] - re[c];
      float alongIm = im[a] - im[c];
      float acrossRe = im[b] - im[d];
      float acrossIm = re[d] - re[b];
      re[a] = evenRe + oddRe;
      im[a] = evenIm + oddIm;
      put(evenRe - oddRe, evenIm - oddIm, cos2, sin2, re, im, b);
      put(alongRe + acrossRe, alongIm + acrossIm, cos1, sin1, re, im, c);
      put(alongRe - acrossRe, alongIm - acrossIm, cos3, sin3, re, im, d);
    }
  }

  @Override
  public void two(float[] values, int at, int apart, int count) {
    for (int a = at; a < at + count; a++) {
      float first = values[a];
      float second = values[a + apart];
      values[a] = first + second;
      values[a + apart] = first - second;
    }
  }

  private static void put(float x, float y, float cos, float sin, float[] re, float[] im, int at) {
    re[at] = x * cos - y * sin;
    im[at] = x * sin + y * cos;
  }
}

package org.panlens.internal.fft;

/** One number at a time. */
final class PlainButterflies implements Butterflies {
  @Override
  public void four(float[] re, float[] im, int at, int apart, int count, float[] turns, int turn) {
    float cos1 = turns[turn];
    float sin1 = turns[turn + 1];
    float cos3 = turns[turn + 2];
    float sin3 = turns[turn + 3];
    for (int a = at; a < at + count; a++) {
      int b = a + apart;
      int c = a + 2 * apart;
      int d = a + 3 * apart;
      float alongRe = re[a] - re[c];
      float alongIm = im[a] - im[c];
      float acrossRe = im[b] - im[d];
      float acrossIm = re[d] - re[b];
      re[a] += re[c];
      im[a] += im[c];
      re[b] += re[d];
      im[b] += im[d];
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

  @Override
  public void untangle(float[] re, float[] im, float[] cos, float[] sin) {
    for (int low = 0; low < cos.length; low++) {
      int high = 2 * cos.length - low;
      float evenRe = re[low] + re[high];
      float evenIm = im[low] - im[high];
      float x = re[low] - re[high];
      float y = im[low] + im[high];
      float oddRe = x * cos[low] - y * sin[low];
      float oddIm = x * sin[low] + y * cos[low];
      re[low] = evenRe + oddRe;
      im[low] = oddIm + evenIm;
      re[high] = evenRe - oddRe;
      im[high] = oddIm - evenIm;
    }
  }

  private static void put(float x, float y, float cos, float sin, float[] re, float[] im, int at) {
    re[at] = x * cos - y * sin;
    im[at] = x * sin + y * cos;
  }
}

package org.panlens.internal.fft;

/**
 * The transform of a real signal, as that of a complex one of half the size, by Bailey's four
 * steps: the columns of a matrix, a twiddle factor on every element, a transposition, and the
 * columns again. Channels are never paired as real and imaginary parts, so none leaks its rounding
 * into another. Once built, it allocates nothing.
 */
public final class RealFft {
  private static final int SMALLEST = 128;

  private final int half;
  private final Columns first;
  private final Columns second;
  private final float[] twiddleCos;
  private final float[] twiddleSin;

  /** For each element of the second matrix, its place in the first. */
  private final int[] transposition;

  /** For each bin, its place in the second matrix. */
  private final int[] places;

  private final float[] separationCos;
  private final float[] separationSin;
  private final float[] negatedSeparationSin;

  public RealFft(int size) {
    if (Integer.bitCount(size) != 1 || size < SMALLEST) {
      throw new IllegalArgumentException(size + " is no power of two from " + SMALLEST + " up");
    }
    half = size / 2;
    int rows = 1 << (Integer.numberOfTrailingZeros(half) / 2);
    first = new Columns(rows, half / rows);
    second = new Columns(half / rows, rows);
    twiddleCos = new float[half];
    twiddleSin = new float[half];
    transposition = new int[half];
    places = new int[half];
    separationCos = new float[half / 2];
    separationSin = new float[half / 2];
    negatedSeparationSin = new float[half / 2];
    TwiddleFactors factors = new TwiddleFactors(size);
    for (int bin = 0; bin < half; bin++) {
      int row = bin % rows;
      int column = bin / rows;
      transposition[bin] = first.startOf(row) + column;
      twiddleCos[transposition[bin]] = factors.cos(-2 * row * column);
      twiddleSin[transposition[bin]] = factors.sin(-2 * row * column);
      places[bin] = second.startOf(column) + row;
    }
    for (int bin = 0; bin < half / 2; bin++) {
      separationCos[bin] = factors.cos(-bin - half / 2);
      separationSin[bin] = factors.sin(-bin - half / 2);
      negatedSeparationSin[bin] = -separationSin[bin];
    }
  }

  /** Writes twice the spectrum, from DC to the Nyquist frequency. */
  public void forward(float[] samples, float[] re, float[] im) {
    deinterleave(samples, first.re, first.im);
    transform();
    for (int bin = 0; bin < half; bin += second.width) {
      System.arraycopy(second.re, places[bin], re, bin, second.width);
      System.arraycopy(second.im, places[bin], im, bin, second.width);
    }
    re[half] = re[0];
    im[half] = im[0];
    separate(re, im, separationSin);
  }

  /** Writes the spectrum's samples, times the size. DC and the Nyquist bin count as real. */
  public void inverse(float[] re, float[] im, float[] samples) {
    // With the real and imaginary parts swapped before and after, a transform is its inverse.
    System.arraycopy(re, 0, first.im, 0, half + 1);
    System.arraycopy(im, 0, first.re, 0, half + 1);
    first.re[0] = 0;
    first.re[half] = 0;
    separate(first.im, first.re, negatedSeparationSin);
    transform();
    interleave(second.im, second.re, samples);
  }

  private void transform() {
    first.transform();
    twiddle(first.re, first.im, twiddleCos, twiddleSin);
    transpose(first.re, first.im, second.re, second.im);
    second.transform();
  }

  private void deinterleave(float[] samples, float[] even, float[] odd) {
    for (int n = 0; n < half; n++) {
      even[n] = samples[2 * n];
      odd[n] = samples[2 * n + 1];
    }
  }

  private void interleave(float[] even, float[] odd, float[] samples) {
    for (int n = 0; n < half; n++) {
      int place = places[n];
      samples[2 * n] = even[place];
      samples[2 * n + 1] = odd[place];
    }
  }

  private static void twiddle(float[] re, float[] im, float[] cos, float[] sin) {
    for (int i = 0; i < cos.length; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * cos[i] - y * sin[i];
      im[i] = x * sin[i] + y * cos[i];
    }
  }

  private void transpose(float[] re, float[] im, float[] toRe, float[] toIm) {
    for (int i = 0; i < half; i++) {
      int place = transposition[i];
      toRe[i] = re[place];
      toIm[i] = im[place];
    }
  }

  /**
   * Turns the spectrum of a real signal's even samples plus i times its odd ones into twice the
   * signal's own, or with negated sines the other way.
   */
  private void separate(float[] re, float[] im, float[] sin) {
    float[] cos = separationCos;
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
    re[half / 2] *= 2;
    im[half / 2] *= -2;
  }
}

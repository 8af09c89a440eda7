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

  // The first matrix, with one place to spare.
  private final float[] firstRe;
  private final float[] firstIm;

  private final float[] secondRe;
  private final float[] secondIm;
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
    firstRe = new float[half + 1];
    firstIm = new float[half + 1];
    secondRe = new float[half];
    secondIm = new float[half];
    separationCos = new float[half / 2];
    separationSin = new float[half / 2];
    negatedSeparationSin = new float[half / 2];
    TwiddleFactors factors = new TwiddleFactors(size);
    for (int bin = 0; bin < half; bin++) {
      int row = bin % rows;
      int column = bin / rows;
      transposition[bin] = row * (half / rows) + column;
      twiddleCos[transposition[bin]] = factors.cos(-2 * row * column);
      twiddleSin[transposition[bin]] = factors.sin(-2 * row * column);
    }
    for (int bin = 0; bin < half / 2; bin++) {
      separationCos[bin] = factors.cos(-bin - half / 2);
      separationSin[bin] = factors.sin(-bin - half / 2);
      negatedSeparationSin[bin] = -separationSin[bin];
    }
  }

  /** Writes twice the spectrum, from DC to the Nyquist frequency. */
  public void forward(float[] samples, float[] re, float[] im) {
    deinterleave(samples, firstRe, firstIm);
    transform(re, im);
    re[half] = re[0];
    im[half] = im[0];
    separate(re, im, separationSin);
  }

  /** Writes the spectrum's samples, times the size. DC and the Nyquist bin count as real. */
  public void inverse(float[] re, float[] im, float[] samples) {
    // With the real and imaginary parts swapped before and after, a transform is its inverse.
    System.arraycopy(re, 0, firstIm, 0, half + 1);
    System.arraycopy(im, 0, firstRe, 0, half + 1);
    firstRe[0] = 0;
    firstRe[half] = 0;
    separate(firstIm, firstRe, negatedSeparationSin);
    transform(secondRe, secondIm);
    interleave(secondIm, secondRe, samples);
  }

  /** Of the first matrix, which is spent. */
  private void transform(float[] toRe, float[] toIm) {
    first.transform(firstRe, firstIm);
    Columns.twiddle(firstRe, firstIm, twiddleCos, twiddleSin);
    transpose(firstRe, firstIm, toRe, toIm);
    second.transform(toRe, toIm);
  }

  private void deinterleave(float[] samples, float[] even, float[] odd) {
    for (int n = 0; n < half; n++) {
      even[n] = samples[2 * n];
      odd[n] = samples[2 * n + 1];
    }
  }

  private void interleave(float[] even, float[] odd, float[] samples) {
    for (int n = 0; n < half; n++) {
      samples[2 * n] = even[n];
      samples[2 * n + 1] = odd[n];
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

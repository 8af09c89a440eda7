package org.panlens.internal.fft;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.panlens.internal.simd.Race;
import org.panlens.internal.simd.Vectorised;

/**
 * The transform of a real signal, as that of a complex one of half the size, by Bailey's four
 * steps: the columns of a matrix, a turn of every element, a transposition, and the columns again.
 * Channels are never paired as real and imaginary parts, so none leaks its rounding into another.
 * Once built, it allocates nothing.
 */
public final class RealFft {
  static final Vectorised<Butterflies> VECTORS = new Vectorised<>(Butterflies.class);

  private static final Butterflies PLAIN = new PlainButterflies();
  private static final int SMALLEST = 128;

  private final int half;
  private final Columns first;
  private final Columns second;
  private final float[] turnCos;
  private final float[] turnSin;

  /** For each element of the second matrix, its place in the first. */
  private final int[] transposition;

  /** For each bin, its place in the second matrix. */
  private final int[] places;

  private final float[] tangleCos;
  private final float[] tangleSin;
  private final float[] negatedTangleSin;

  public RealFft(int size) {
    if (Integer.bitCount(size) != 1 || size < SMALLEST) {
      throw new IllegalArgumentException(size + " is no power of two from " + SMALLEST + " up");
    }
    half = size / 2;
    int rows = 1 << (Integer.numberOfTrailingZeros(half) / 2);
    first = new Columns(rows, half / rows);
    second = new Columns(half / rows, rows);
    turnCos = new float[half];
    turnSin = new float[half];
    transposition = new int[half];
    places = new int[half];
    tangleCos = new float[half / 2];
    tangleSin = new float[half / 2];
    negatedTangleSin = new float[half / 2];
    Circle circle = new Circle(size);
    for (int bin = 0; bin < half; bin++) {
      int row = bin % rows;
      int column = bin / rows;
      transposition[bin] = first.startOf(row) + column;
      turnCos[transposition[bin]] = circle.cos(-2 * row * column);
      turnSin[transposition[bin]] = circle.sin(-2 * row * column);
      places[bin] = second.startOf(column) + row;
    }
    for (int bin = 0; bin < half / 2; bin++) {
      tangleCos[bin] = circle.cos(-bin - half / 2);
      tangleSin[bin] = circle.sin(-bin - half / 2);
      negatedTangleSin[bin] = -tangleSin[bin];
    }
  }

  /** Brings in the Vector API, and returns whether it serves. Not for the audio thread. */
  public static boolean accelerate() {
    return VECTORS.prepare(
        vectors -> {
          float[] re = new float[SMALLEST + 1];
          float[] im = new float[SMALLEST + 1];
          float[] turns = new float[SMALLEST / 2];
          return Stream.<Consumer<Butterflies>>of(
                  them -> them.four(re, im, 0, SMALLEST / 4, SMALLEST / 4, turns, 0),
                  them -> them.two(re, 0, SMALLEST / 2, SMALLEST / 2),
                  them -> them.untangle(re, im, turns, turns))
              .map(job -> new Race(() -> job.accept(PLAIN), () -> job.accept(vectors)))
              .toList();
        });
  }

  /** Writes twice the spectrum, from DC to the Nyquist frequency. */
  public void forward(float[] samples, float[] re, float[] im) {
    forward(Objects.requireNonNullElse(VECTORS.get(), PLAIN), samples, re, im);
  }

  void forward(Butterflies butterflies, float[] samples, float[] re, float[] im) {
    deal(samples, first.re, first.im);
    transform(butterflies);
    for (int bin = 0; bin < half; bin += second.width) {
      System.arraycopy(second.re, places[bin], re, bin, second.width);
      System.arraycopy(second.im, places[bin], im, bin, second.width);
    }
    re[half] = re[0];
    im[half] = im[0];
    untangle(butterflies, re, im, tangleSin);
  }

  /** Writes the spectrum's samples, times the size. DC and the Nyquist bin count as real. */
  public void inverse(float[] re, float[] im, float[] samples) {
    inverse(Objects.requireNonNullElse(VECTORS.get(), PLAIN), re, im, samples);
  }

  /** With the real and imaginary parts swapped before and after, a transform is its inverse. */
  void inverse(Butterflies butterflies, float[] re, float[] im, float[] samples) {
    System.arraycopy(re, 0, first.im, 0, half + 1);
    System.arraycopy(im, 0, first.re, 0, half + 1);
    first.re[0] = 0;
    first.re[half] = 0;
    untangle(butterflies, first.im, first.re, negatedTangleSin);
    transform(butterflies);
    interleave(second.im, second.re, samples);
  }

  private void transform(Butterflies butterflies) {
    first.transform(butterflies);
    turn(first.re, first.im, turnCos, turnSin);
    transpose(first.re, first.im, second.re, second.im);
    second.transform(butterflies);
  }

  private void deal(float[] samples, float[] even, float[] odd) {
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

  private static void turn(float[] re, float[] im, float[] cos, float[] sin) {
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

  private void untangle(Butterflies butterflies, float[] re, float[] im, float[] sin) {
    butterflies.untangle(re, im, tangleCos, sin);
    re[half / 2] *= 2;
    im[half / 2] *= -2;
  }
}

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
  private final float[] tangleCos;
  private final float[] tangleSin;
  private final float[] negatedTangleSin;
  private final float[] spareRe;
  private final float[] spareIm;

  public RealFft(int size) {
    if (Integer.bitCount(size) != 1 || size < SMALLEST) {
      throw new IllegalArgumentException(size + " is no power of two from " + SMALLEST + " up");
    }
    half = size / 2;
    int rows = 1 << (Integer.numberOfTrailingZeros(half) / 2);
    first = new Columns(rows, half / rows);
    second = new Columns(half / rows, rows);
    Circle circle = new Circle(size);
    turnCos = new float[first.re.length];
    turnSin = new float[first.re.length];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < first.width; column++) {
        turnCos[first.startOf(row) + column] = circle.cos(-2 * row * column);
        turnSin[first.startOf(row) + column] = circle.sin(-2 * row * column);
      }
    }
    tangleCos = new float[half / 2];
    tangleSin = new float[half / 2];
    negatedTangleSin = new float[half / 2];
    for (int bin = 0; bin < half / 2; bin++) {
      tangleCos[bin] = circle.cos(-bin - half / 2);
      tangleSin[bin] = circle.sin(-bin - half / 2);
      negatedTangleSin[bin] = -tangleSin[bin];
    }
    spareRe = new float[half + 1];
    spareIm = new float[half + 1];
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
    for (int row = 0; row < first.rows; row++) {
      deal(samples, 2 * row * first.width, first.re, first.im, row * first.pitch, first.width);
    }
    transform(butterflies);
    for (int row = 0; row < second.rows; row++) {
      System.arraycopy(second.re, second.startOf(row), re, row * second.width, second.width);
      System.arraycopy(second.im, second.startOf(row), im, row * second.width, second.width);
    }
    re[half] = re[0];
    im[half] = im[0];
    untangle(butterflies, re, im, tangleSin);
  }

  /** Writes the spectrum's samples, times the size. DC and the Nyquist bin count as real. */
  public void inverse(float[] re, float[] im, float[] samples) {
    inverse(Objects.requireNonNullElse(VECTORS.get(), PLAIN), re, im, samples);
  }

  void inverse(Butterflies butterflies, float[] re, float[] im, float[] samples) {
    System.arraycopy(re, 0, spareRe, 0, half + 1);
    System.arraycopy(im, 1, spareIm, 1, half - 1);
    spareIm[0] = 0;
    spareIm[half] = 0;
    untangle(butterflies, spareRe, spareIm, negatedTangleSin);
    // With the real and imaginary parts swapped before and after, a transform is its inverse.
    for (int row = 0; row < first.rows; row++) {
      System.arraycopy(spareRe, row * first.width, first.im, row * first.pitch, first.width);
      System.arraycopy(spareIm, row * first.width, first.re, row * first.pitch, first.width);
    }
    transform(butterflies);
    for (int row = 0; row < second.rows; row++) {
      interleave(
          second.im, second.re, second.startOf(row), samples, 2 * row * second.width, second.width);
    }
  }

  private void transform(Butterflies butterflies) {
    first.transform(butterflies);
    turn(first.re, first.im, turnCos, turnSin);
    for (int row = 0; row < first.rows; row += 4) {
      transpose(first.re, row, second.re);
      transpose(first.im, row, second.im);
    }
    second.transform(butterflies);
  }

  private void untangle(Butterflies butterflies, float[] re, float[] im, float[] sin) {
    butterflies.untangle(re, im, tangleCos, sin);
    re[half / 2] *= 2;
    im[half / 2] *= -2;
  }

  private static void turn(float[] re, float[] im, float[] cos, float[] sin) {
    for (int i = 0; i < re.length; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * cos[i] - y * sin[i];
      im[i] = x * sin[i] + y * cos[i];
    }
  }

  /** Four rows at a time. */
  private void transpose(float[] from, int row, float[] to) {
    int a = first.startOf(row);
    int b = first.startOf(row + 1);
    int c = first.startOf(row + 2);
    int d = first.startOf(row + 3);
    for (int column = 0, at = row; column < first.width; column++, at += second.pitch) {
      to[at] = from[a + column];
      to[at + 1] = from[b + column];
      to[at + 2] = from[c + column];
      to[at + 3] = from[d + column];
    }
  }

  private static void deal(float[] in, int from, float[] even, float[] odd, int to, int pairs) {
    for (int n = 0; n < pairs; n++) {
      even[to + n] = in[from + 2 * n];
      odd[to + n] = in[from + 2 * n + 1];
    }
  }

  private static void interleave(
      float[] even, float[] odd, int from, float[] out, int to, int pairs) {
    for (int n = 0; n < pairs; n++) {
      out[to + 2 * n] = even[from + n];
      out[to + 2 * n + 1] = odd[from + n];
    }
  }
}

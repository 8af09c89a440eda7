package org.panlens.internal.stft;

import org.panlens.internal.fft.RealFft;
import org.panlens.internal.math.Vectors;

/** One frame's way from samples to a spectrum, and back. It allocates nothing once built. */
public final class Stft {
  /**
   * Adding and subtracting this rounds what lies 230 dB under full scale to zero. Java has no
   * flush-to-zero mode, and the powers of a fade-out would be denormal, and slow, long before its
   * samples are.
   */
  private static final float FLUSH = 0x1p-16f;

  private final RealFft fft;
  private final float[] analysis;
  private final float[] synthesis;
  private final float[] work;
  private final float[] tail;

  public Stft(FrameFormat format) {
    this(Windows.analysis(format), Windows.synthesis(format));
  }

  /** With any pair of windows. A shorter synthesis window covers the frame's end. */
  public Stft(double[] analysisWindow, double[] synthesisWindow) {
    int size = analysisWindow.length;
    fft = new RealFft(size);
    analysis = Windows.toFloats(analysisWindow, 0.5);
    synthesis = Windows.toFloats(synthesisWindow, 1.0 / size);
    work = new float[size];
    tail = synthesis.length == size ? work : new float[synthesis.length];
  }

  /** Transforms one frame's worth of samples, oldest first. */
  public void analyse(float[] left, float[] right, Spectrum out) {
    analyse(left, out.leftRe, out.leftIm);
    analyse(right, out.rightRe, out.rightIm);
  }

  /** Adds the spectrum's windowed samples to arrays of the format's {@code synthesisSize}. */
  public void synthesise(Spectrum spectrum, float[] left, float[] right) {
    synthesise(spectrum.leftRe, spectrum.leftIm, left);
    synthesise(spectrum.rightRe, spectrum.rightIm, right);
  }

  /** The same for one channel. */
  public void analyse(float[] samples, float[] re, float[] im) {
    window(samples, analysis, work);
    fft.forward(work, re, im);
  }

  /** The same for one channel. */
  public void synthesise(float[] re, float[] im, float[] sum) {
    fft.inverse(re, im, work);
    if (tail.length < work.length) {
      System.arraycopy(work, work.length - tail.length, tail, 0, tail.length);
    }
    Vectors.addProduct(tail, synthesis, sum);
  }

  private static void window(float[] samples, float[] window, float[] out) {
    for (int n = 0; n < out.length; n++) {
      out[n] = (samples[n] + FLUSH - FLUSH) * window[n];
    }
  }
}

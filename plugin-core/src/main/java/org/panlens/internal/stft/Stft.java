package org.panlens.internal.stft;

import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.panlens.internal.math.Vectors;

/** One frame's way from samples to a spectrum, and back. It allocates nothing once built. */
public final class Stft {
  /**
   * Adding and subtracting this rounds what lies 230 dB under full scale to zero. Java has no
   * flush-to-zero mode, and the powers of a fade-out would be denormal, and slow, long before its
   * samples are.
   */
  private static final float FLUSH = 0x1p-16f;

  static {
    // Above these sizes JTransforms would start threads and allocate.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Integer.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Integer.MAX_VALUE);
  }

  private final FloatFFT_1D fft;
  private final float[] analysis;
  private final float[] synthesis;
  private final float[] packed;
  private final float[] tail;

  public Stft(FrameFormat format) {
    this(Windows.analysis(format), Windows.synthesis(format));
  }

  /** With any pair of windows. A shorter synthesis window covers the frame's end. */
  public Stft(double[] analysisWindow, double[] synthesisWindow) {
    int size = analysisWindow.length;
    fft = fft(size);
    analysis = toFloats(analysisWindow, 1);
    // The unscaled inverse transform has a gain of half its size.
    synthesis = toFloats(synthesisWindow, 2.0 / size);
    packed = new float[size];
    tail = synthesis.length == size ? packed : new float[synthesis.length];
  }

  /** A transform that, if its size is a power of two, starts no thread and allocates nothing. */
  public static FloatFFT_1D fft(int size) {
    return new FloatFFT_1D(size);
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
    window(samples, analysis, packed);
    fft.realForward(packed);
    unpack(packed, re, im);
  }

  /** The same for one channel. */
  public void synthesise(float[] re, float[] im, float[] sum) {
    pack(re, im, packed);
    fft.realInverse(packed, false);
    if (tail.length < packed.length) {
      System.arraycopy(packed, packed.length - tail.length, tail, 0, tail.length);
    }
    Vectors.addProduct(tail, synthesis, sum);
  }

  private static void window(float[] samples, float[] window, float[] out) {
    for (int n = 0; n < out.length; n++) {
      out[n] = (samples[n] + FLUSH - FLUSH) * window[n];
    }
  }

  /** JTransforms interleaves the parts, and keeps the Nyquist bin in DC's imaginary part. */
  private static void unpack(float[] packed, float[] re, float[] im) {
    int nyquist = packed.length / 2;
    for (int k = 0; k < nyquist; k++) {
      re[k] = packed[2 * k];
      im[k] = packed[2 * k + 1];
    }
    re[nyquist] = packed[1];
    im[nyquist] = 0;
    im[0] = 0;
  }

  private static void pack(float[] re, float[] im, float[] packed) {
    int nyquist = packed.length / 2;
    for (int k = 0; k < nyquist; k++) {
      packed[2 * k] = re[k];
      packed[2 * k + 1] = im[k];
    }
    packed[1] = re[nyquist];
  }

  private static float[] toFloats(double[] values, double gain) {
    float[] floats = new float[values.length];
    for (int n = 0; n < floats.length; n++) {
      floats[n] = (float) (gain * values[n]);
    }
    return floats;
  }
}

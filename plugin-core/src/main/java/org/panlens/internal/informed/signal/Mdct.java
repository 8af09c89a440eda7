package org.panlens.internal.informed.signal;

import org.jtransforms.fft.FloatFFT_1D;
import org.panlens.internal.fft.ReferenceFft;

/** The orthonormal MDCT with a sine window, through a complex FFT of half as many lines. */
public final class Mdct {
  private final int lines;
  private final FloatFFT_1D fft;
  private final float[] window;
  private final float[] cosines;
  private final float[] sines;
  private final float[] folded;
  private final float[] packed;

  public Mdct(int lines) {
    this.lines = lines;
    fft = ReferenceFft.of(lines / 2);
    window = new float[2 * lines];
    double[] shape = OverlapWindows.sine(2 * lines);
    for (int n = 0; n < window.length; n++) {
      window[n] = (float) (shape[n] * Math.sqrt(2.0 / lines));
    }
    cosines = new float[lines / 2];
    sines = new float[lines / 2];
    for (int n = 0; n < lines / 2; n++) {
      cosines[n] = (float) StrictMath.cos(Math.PI * (n + 0.125) / lines);
      sines[n] = (float) StrictMath.sin(Math.PI * (n + 0.125) / lines);
    }
    folded = new float[lines];
    packed = new float[lines];
  }

  /** From twice as many samples as lines. */
  public void forward(float[] samples, float[] out) {
    int half = lines / 2;
    for (int n = 0; n < half; n++) {
      int a = 3 * half - 1 - n;
      int b = 3 * half + n;
      int c = lines - 1 - n;
      folded[n] = -samples[a] * window[a] - samples[b] * window[b];
      folded[half + n] = samples[n] * window[n] - samples[c] * window[c];
    }
    cosineTransform(folded, out);
  }

  /** Adds the windowed samples to {@code sum}. The overlapping neighbours cancel their aliases. */
  public void inverse(float[] in, float[] sum) {
    cosineTransform(in, folded);
    int half = lines / 2;
    for (int n = 0; n < half; n++) {
      int a = 3 * half - 1 - n;
      int b = 3 * half + n;
      int c = lines - 1 - n;
      sum[a] -= folded[n] * window[a];
      sum[b] -= folded[n] * window[b];
      sum[n] += folded[half + n] * window[n];
      sum[c] -= folded[half + n] * window[c];
    }
  }

  /** The DCT-IV, which is its own inverse. */
  private void cosineTransform(float[] in, float[] out) {
    for (int n = 0; n < lines / 2; n++) {
      float re = in[2 * n];
      float im = in[lines - 1 - 2 * n];
      packed[2 * n] = re * cosines[n] + im * sines[n];
      packed[2 * n + 1] = im * cosines[n] - re * sines[n];
    }
    fft.complexForward(packed);
    for (int k = 0; k < lines / 2; k++) {
      float re = packed[2 * k];
      float im = packed[2 * k + 1];
      out[2 * k] = re * cosines[k] + im * sines[k];
      out[lines - 1 - 2 * k] = re * sines[k] - im * cosines[k];
    }
  }
}

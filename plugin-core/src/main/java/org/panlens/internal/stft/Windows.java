package org.panlens.internal.stft;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The window pairs. Each is normalised here, so that its overlapped products add up to one. */
public final class Windows {
  private Windows() {}

  /** Of the frame's size, and scaled so that a full-scale sine has magnitude 1. */
  public static double[] analysis(FrameFormat format) {
    double[] window = new double[format.size()];
    Arrays.setAll(window, analysisShape(format));
    double gain = 2 / Arrays.stream(window).sum();
    return Arrays.stream(window).map(w -> gain * w).toArray();
  }

  /** For the frame's last {@code synthesisSize} samples. */
  public static double[] synthesis(FrameFormat format) {
    int length = format.synthesisSize();
    double[] analysis = Arrays.copyOfRange(analysis(format), format.size() - length, format.size());
    double[] window = new double[length];
    double[] overlapped = new double[format.hop()];
    for (int n = 0; n < length; n++) {
      // A short synthesis window makes the pair's product a Hann window of its own length.
      window[n] = length == format.size() ? analysis[n] : hann(n, length) / analysis[n];
      overlapped[n % format.hop()] += window[n] * analysis[n];
    }
    Arrays.setAll(window, n -> window[n] / overlapped[n % format.hop()]);
    return window;
  }

  /** The weight of a frame in each sample of its output: the product of its two windows. */
  public static double[] product(FrameFormat format) {
    double[] analysis = analysis(format);
    double[] window = synthesis(format);
    Arrays.setAll(window, n -> window[n] * analysis[analysis.length - window.length + n]);
    return window;
  }

  /** The weight of a frame and of all after it, in each sample of its output. It rises to 1. */
  public static float[] crossfade(FrameFormat format) {
    double[] sums = product(format);
    for (int n = format.hop(); n < sums.length; n++) {
      sums[n] += sums[n - format.hop()];
    }
    return toFloats(sums, 1);
  }

  static float[] toFloats(double[] values, double gain) {
    float[] floats = new float[values.length];
    for (int n = 0; n < floats.length; n++) {
      floats[n] = (float) (gain * values[n]);
    }
    return floats;
  }

  private static IntToDoubleFunction analysisShape(FrameFormat format) {
    int size = format.size();
    int fall = format.hop();
    int rise = size - fall;
    return switch (format.latency()) {
      case STUDIO -> n -> hann(n, size);
      case FINE -> n -> blackmanHarris(n, size);
      case LIVE -> n -> Math.sqrt(n < rise ? hann(n, 2 * rise) : hann(n - rise + fall, 2 * fall));
    };
  }

  private static double hann(int n, int length) {
    return 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * n / length);
  }

  /** The four-term window with side lobes 92 dB down. */
  private static double blackmanHarris(int n, int length) {
    double angle = 2 * Math.PI * n / length;
    return 0.35875
        - 0.48829 * StrictMath.cos(angle)
        + 0.14128 * StrictMath.cos(2 * angle)
        - 0.01168 * StrictMath.cos(3 * angle);
  }
}

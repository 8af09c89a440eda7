package org.panlens.internal.informed.signal;

/** Reads between samples with a windowed sinc, true to about 60 dB up to 3/4 of Nyquist. */
public final class SincInterpolator {
  /** How many samples it looks at on either side. */
  public static final int REACH = 8;

  private static final int TAPS = 2 * REACH;
  private static final int PHASES = 1024;
  private static final double BETA = 6.3;
  private static final float[] KERNELS = new float[(PHASES + 1) * TAPS];

  static {
    for (int n = 0; n < KERNELS.length; n++) {
      int phase = n / TAPS;
      double x = n % TAPS - (REACH - 1) - (double) phase / PHASES;
      double sinc = x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
      KERNELS[n] =
          (float) (sinc * OverlapWindows.kaiser(x / REACH, BETA) / OverlapWindows.kaiser(0, BETA));
    }
  }

  private SincInterpolator() {}

  /** The value at a place at least {@link #REACH} from both ends of the samples. */
  public static float at(float[] samples, double place) {
    int whole = (int) place;
    int phase = (int) ((place - whole) * PHASES + 0.5);
    int kernel = phase * TAPS;
    int first = whole - (REACH - 1);
    float even = 0;
    float odd = 0;
    for (int tap = 0; tap < TAPS; tap += 2) {
      even += samples[first + tap] * KERNELS[kernel + tap];
      odd += samples[first + tap + 1] * KERNELS[kernel + tap + 1];
    }
    return even + odd;
  }
}

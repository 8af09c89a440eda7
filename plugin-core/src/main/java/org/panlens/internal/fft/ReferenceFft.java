package org.panlens.internal.fft;

import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** JTransforms' transform: for where speed does not decide, and to hold {@link RealFft} against. */
public final class ReferenceFft {
  static {
    // Above these sizes JTransforms would start threads and allocate.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Integer.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Integer.MAX_VALUE);
  }

  private ReferenceFft() {}

  /** If the size is a power of two, it starts no thread and allocates nothing. */
  public static FloatFFT_1D of(int size) {
    return new FloatFFT_1D(size);
  }
}

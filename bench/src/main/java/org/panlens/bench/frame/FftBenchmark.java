package org.panlens.bench.frame;

import org.jtransforms.fft.FloatFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.panlens.internal.fft.ReferenceFft;

/** A frame's transforms alone: two forward and two inverse, of 4096 real samples. */
public class FftBenchmark extends Timed {
  private static final int SIZE = 4096;

  private final FloatFFT_1D fft = ReferenceFft.of(SIZE);
  private final Hops noise = new Hops(SIZE);
  private final float[] work = new float[SIZE];

  @Benchmark
  public float ffts() {
    return thereAndBack(noise.left) + thereAndBack(noise.right);
  }

  /** The copy keeps the values from growing, and takes under 1 % of the time. */
  private float thereAndBack(float[] samples) {
    System.arraycopy(samples, 0, work, 0, SIZE);
    fft.realForward(work);
    fft.realInverse(work, false);
    return work[0];
  }
}

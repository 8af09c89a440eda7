package org.panlens.cli.stream;

/** Delays one channel by at least one sample. It starts full of silence. */
public final class DelayLine {
  private final float[] ring;
  private int oldest;

  public DelayLine(int samples) {
    ring = new float[samples];
  }

  public float next(float sample) {
    float delayed = ring[oldest];
    ring[oldest] = sample;
    oldest = oldest + 1 == ring.length ? 0 : oldest + 1;
    return delayed;
  }
}

package org.panlens.internal.informed.signal;

/** Takes stereo audio in order. */
public interface StereoSink {
  /** Takes the first {@code count} samples of each array. */
  void write(float[] left, float[] right, int count);
}

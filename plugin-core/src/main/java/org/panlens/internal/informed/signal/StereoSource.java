package org.panlens.internal.informed.signal;

/** Stereo audio, read once from its start. Full scale is 1. */
public interface StereoSource extends AutoCloseable {
  /** Fills the arrays from index 0, and returns fewer than {@code count} only at the end. */
  int read(float[] left, float[] right, int count);

  @Override
  default void close() {}

  /** The same audio, copied to the sink as it is read. Closing it closes nothing. */
  default StereoSource tee(StereoSink sink) {
    return (left, right, count) -> {
      int read = read(left, right, count);
      sink.write(left, right, read);
      return read;
    };
  }

  /** Reads to the end. */
  default void drain() {
    float[] left = new float[4096];
    float[] right = new float[left.length];
    for (int read = left.length; read == left.length; ) {
      read = read(left, right, left.length);
    }
  }
}

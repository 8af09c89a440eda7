package org.panlens.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.panlens.internal.io.PendingFile;

/** Samples that wait in a temporary file until their peak is known. */
final class TemporarySamples implements AutoCloseable {
  /** Receives the first {@code count} samples of an array. */
  interface Consumer {
    void accept(float[] samples, int count) throws IOException;
  }

  private final PendingFile file;
  private final FileChannel channel;
  private final ByteBuffer bytes;
  private float highest;
  private float lowest;

  /** The file is made beside the output: the temporary folder is often small, and in memory. */
  TemporarySamples(Path beside, int maxSamples) throws IOException {
    file = new PendingFile(beside);
    channel = FileChannel.open(file.path(), StandardOpenOption.READ, StandardOpenOption.WRITE);
    bytes = ByteBuffer.allocate(maxSamples * Float.BYTES).order(ByteOrder.nativeOrder());
  }

  void add(float[] samples, int count) throws IOException {
    for (int n = 0; n < count; n++) {
      if (Float.isFinite(samples[n])) {
        highest = Math.max(highest, samples[n]);
        lowest = Math.min(lowest, samples[n]);
      }
    }
    bytes.clear().asFloatBuffer().put(samples, 0, count);
    for (bytes.limit(count * Float.BYTES); bytes.hasRemaining(); ) {
      channel.write(bytes);
    }
  }

  /** The largest gain, up to 1, that keeps all between -1 and a top. */
  float maxGain(float top) {
    float gain = Math.min(top / Math.max(top, highest), 1 / Math.max(1, -lowest));
    return gain < 1 ? Math.nextDown(gain) : 1;
  }

  void replay(float gain, Consumer consumer) throws IOException {
    float[] samples = new float[bytes.capacity() / Float.BYTES];
    for (long at = 0; at < channel.size(); at += bytes.capacity()) {
      bytes.clear();
      while (bytes.hasRemaining() && channel.read(bytes, at + bytes.position()) > 0) {
        // until it is full, or the file ends
      }
      int count = bytes.position() / Float.BYTES;
      bytes.flip().asFloatBuffer().get(samples, 0, count);
      for (int n = 0; n < count; n++) {
        samples[n] *= gain;
      }
      consumer.accept(samples, count);
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      channel.close();
    }
  }
}

package org.panlens.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Takes libsndfile's bytes to a channel. Writing by itself, libsndfile does not report an error in
 * the last flush of a compressed file, so a full disk would pass for success.
 */
final class SndfileOutput implements VirtualFile {
  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private long position;
  private long length;
  private @Nullable IOException failure;

  SndfileOutput(FileChannel channel) {
    this.channel = channel;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public long position() {
    return position;
  }

  /** Writes out what is buffered, and throws the first error that there has been. */
  void flush() throws IOException {
    drain();
    if (failure != null) {
      throw failure;
    }
  }

  /** Always takes the bytes: an error waits for {@link #flush}, as none can cross the C frames. */
  @Override
  public long write(ByteBuffer bytes) {
    int count = bytes.remaining();
    if (count > buffer.remaining()) {
      drain();
    }
    if (count > buffer.remaining()) {
      send(bytes);
    } else {
      buffer.put(bytes);
    }
    position += count;
    length = Math.max(length, position);
    return count;
  }

  @Override
  public long seek(long target) {
    if (target != position) {
      drain();
      try {
        channel.position(target);
      } catch (IOException e) {
        failure = failure == null ? e : failure;
      }
      position = target;
    }
    return position;
  }

  private void drain() {
    send(buffer.flip());
    buffer.clear();
  }

  private void send(ByteBuffer bytes) {
    try {
      while (failure == null && bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      failure = e;
    }
  }
}

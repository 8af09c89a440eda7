package org.panlens.cli.audio;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Takes libsndfile's bytes to a channel. Writing by itself, libsndfile does not report an error in
 * the last flush of a compressed file, so a full disk would pass for success.
 */
final class Sink {
  /** The length, or the position. */
  public interface Query extends Callback {
    long invoke(@Nullable Pointer user);
  }

  /** As lseek. */
  public interface Seek extends Callback {
    long invoke(long offset, int whence, @Nullable Pointer user);
  }

  /** A read or a write. */
  public interface Transfer extends Callback {
    long invoke(Pointer bytes, long count, @Nullable Pointer user);
  }

  /** SF_VIRTUAL_IO. */
  @Structure.FieldOrder({"length", "seek", "read", "write", "tell"})
  public static final class Callbacks extends Structure {
    public @Nullable Query length;
    public @Nullable Seek seek;
    public @Nullable Transfer read;
    public @Nullable Transfer write;
    public @Nullable Query tell;
  }

  private static final int SEEK_CUR = 1;
  private static final int SEEK_END = 2;

  private final FileChannel channel;
  private final Callbacks callbacks = new Callbacks();
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);
  private long position;
  private long length;
  private @Nullable IOException failure;

  Sink(FileChannel channel) {
    this.channel = channel;
    callbacks.length = user -> length;
    callbacks.seek = (offset, whence, user) -> seek(offset, whence);
    callbacks.read = (bytes, count, user) -> 0;
    callbacks.write = (bytes, count, user) -> write(bytes.getByteBuffer(0, count));
    callbacks.tell = user -> position;
  }

  Callbacks callbacks() {
    return callbacks;
  }

  long length() {
    return length;
  }

  /** Writes out what is buffered, and throws the first error that there has been. */
  void flush() throws IOException {
    drain();
    if (failure != null) {
      throw failure;
    }
  }

  /** Always takes the bytes: an error waits for {@link #flush}, as none can cross the C frames. */
  long write(ByteBuffer bytes) {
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

  private long seek(long offset, int whence) {
    long target = offset + (whence == SEEK_CUR ? position : whence == SEEK_END ? length : 0);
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

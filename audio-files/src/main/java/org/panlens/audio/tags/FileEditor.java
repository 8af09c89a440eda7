package org.panlens.audio.tags;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Edits a finished file in place. */
final class FileEditor implements AutoCloseable {
  private static final int MOVED_AT_A_TIME = 1 << 18;

  private final FileChannel file;

  FileEditor(Path path) throws IOException {
    file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  long length() throws IOException {
    return file.size();
  }

  void put(long at, byte[] bytes) throws IOException {
    put(at, ByteBuffer.wrap(bytes));
  }

  /** Puts bytes in place of no more than as many others, and moves all that follows. */
  void replace(long from, long to, byte[] bytes) throws IOException {
    long distance = bytes.length - (to - from);
    ByteBuffer piece = ByteBuffer.allocate(MOVED_AT_A_TIME);
    for (long end = length(); distance > 0 && end > to; end -= MOVED_AT_A_TIME) {
      long start = Math.max(to, end - MOVED_AT_A_TIME);
      piece.clear().limit((int) (end - start));
      while (piece.hasRemaining()) {
        if (file.read(piece, start + piece.position()) < 0) {
          throw new EOFException("it became shorter while it was written");
        }
      }
      put(start + distance, piece.flip());
    }
    put(from, bytes);
  }

  private void put(long at, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes, at + bytes.position());
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}

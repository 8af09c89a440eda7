package org.panlens.audio;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Optional;

/** The Broadcast Wave chunk, whose time stamp places a file in a session. */
final class BroadcastChunk {
  /** SF_BROADCAST_INFO ends with its coding history's size and text. */
  private static final int HISTORY_SIZE_AT = 604;

  /** libsndfile adds a line, and skips a chunk of over 10 kB when it reads. */
  private static final int LONGEST_HISTORY = 9000;

  private static final int BYTES = HISTORY_SIZE_AT + 4 + LONGEST_HISTORY + 1;

  private final byte[] bytes;

  private BroadcastChunk(byte[] bytes) {
    this.bytes = bytes;
  }

  static Optional<BroadcastChunk> of(Pointer file) {
    try (Memory chunk = new Memory(BYTES)) {
      chunk.clear();
      if (Sndfile.sf_command(file, Sndfile.SFC_GET_BROADCAST_INFO, chunk, BYTES) == 0) {
        return Optional.empty();
      }
      chunk.setInt(HISTORY_SIZE_AT, Math.min(chunk.getInt(HISTORY_SIZE_AT), LONGEST_HISTORY));
      chunk.setByte(BYTES - 1, (byte) 0);
      return Optional.of(new BroadcastChunk(chunk.getByteArray(0, BYTES)));
    }
  }

  void writeTo(Pointer file) {
    try (Memory chunk = new Memory(BYTES)) {
      chunk.write(0, bytes, 0, BYTES);
      Sndfile.sf_command(file, Sndfile.SFC_SET_BROADCAST_INFO, chunk, BYTES);
    }
  }
}

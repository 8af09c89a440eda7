package org.panlens.cli.audio;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds besides its sound: text tags, markers, notes, and the Broadcast Wave chunk,
 * whose time stamp places it in a session.
 */
public final class Tags {
  public static final Tags NONE = new Tags(Map.of(), null, WavChunks.NONE);

  /** The size of SF_BROADCAST_INFO, and the place of its coding history's size and text. */
  private static final int BROADCAST_BYTES = 864;

  private static final int HISTORY_SIZE_AT = 604;
  private static final int LONGEST_HISTORY = 254;

  private final Map<Integer, byte[]> strings;
  private final @Nullable Memory broadcast;
  private final WavChunks chunks;

  private Tags(Map<Integer, byte[]> strings, @Nullable Memory broadcast, WavChunks chunks) {
    this.strings = strings;
    this.broadcast = broadcast;
    this.chunks = chunks;
  }

  static Tags readFrom(Pointer file, WavChunks chunks) {
    Map<Integer, byte[]> strings = new TreeMap<>();
    for (int type = Sndfile.SF_STR_FIRST; type <= Sndfile.SF_STR_LAST; type++) {
      Pointer text = Sndfile.sf_get_string(file, type);
      if (text != null) {
        strings.put(type, text.getByteArray(0, (int) text.indexOf(0, (byte) 0) + 1));
      }
    }
    Memory chunk = new Memory(BROADCAST_BYTES);
    chunk.clear();
    if (Sndfile.sf_command(file, Sndfile.SFC_GET_BROADCAST_INFO, chunk, BROADCAST_BYTES) == 0) {
      return new Tags(strings, null, chunks);
    }
    chunk.setInt(HISTORY_SIZE_AT, Math.min(chunk.getInt(HISTORY_SIZE_AT), LONGEST_HISTORY));
    chunk.setByte(HISTORY_SIZE_AT + 4 + LONGEST_HISTORY, (byte) 0);
    return new Tags(strings, chunk, chunks);
  }

  /** The part that libsndfile does not write. */
  WavChunks chunks() {
    return chunks;
  }

  /** Writes those that the file's container has a place for. */
  void writeTo(Pointer file) {
    strings.forEach((type, text) -> Sndfile.sf_set_string(file, type, text));
    if (broadcast != null) {
      Sndfile.sf_command(file, Sndfile.SFC_SET_BROADCAST_INFO, broadcast, BROADCAST_BYTES);
    }
  }
}

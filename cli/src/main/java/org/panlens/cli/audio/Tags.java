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
  public static final Tags NONE = new Tags(Map.of(), null, Extras.NONE);

  /** SF_BROADCAST_INFO ends with its coding history's size and text. */
  private static final int HISTORY_SIZE_AT = 604;

  /** libsndfile adds a line, and skips a chunk of over 10 kB when it reads. */
  private static final int LONGEST_HISTORY = 9000;

  private static final int BROADCAST_BYTES = HISTORY_SIZE_AT + 4 + LONGEST_HISTORY + 1;

  private final Map<Integer, byte[]> strings;
  private final @Nullable Memory broadcast;
  private final Extras extras;

  private Tags(Map<Integer, byte[]> strings, @Nullable Memory broadcast, Extras extras) {
    this.strings = strings;
    this.broadcast = broadcast;
    this.extras = extras;
  }

  static Tags readFrom(Pointer file, Extras extras) {
    Map<Integer, byte[]> strings = new TreeMap<>();
    for (int type = Sndfile.SF_STR_FIRST; type <= Sndfile.SF_STR_LAST; type++) {
      Pointer text = Sndfile.sf_get_string(file, type);
      if (text != null) {
        strings.put(type, text.getByteArray(0, (int) text.indexOf(0, (byte) 0)));
      }
    }
    Memory chunk = new Memory(BROADCAST_BYTES);
    chunk.clear();
    if (Sndfile.sf_command(file, Sndfile.SFC_GET_BROADCAST_INFO, chunk, BROADCAST_BYTES) == 0) {
      return new Tags(strings, null, extras);
    }
    chunk.setInt(HISTORY_SIZE_AT, Math.min(chunk.getInt(HISTORY_SIZE_AT), LONGEST_HISTORY));
    chunk.setByte(BROADCAST_BYTES - 1, (byte) 0);
    return new Tags(strings, chunk, extras);
  }

  /** The part that libsndfile does not write. */
  Extras extras() {
    return extras;
  }

  /** Writes those that the file's container has a place for. */
  void writeTo(Pointer file, Container container) {
    if (!extras.holdTheTextTags(container)) {
      strings.forEach(
          (type, text) -> Sndfile.sf_set_string(file, type, TagText.fit(text, container)));
    }
    if (broadcast != null) {
      Sndfile.sf_command(file, Sndfile.SFC_SET_BROADCAST_INFO, broadcast, BROADCAST_BYTES);
    }
  }
}

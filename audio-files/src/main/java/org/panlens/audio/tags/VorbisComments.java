package org.panlens.audio.tags;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The texts of a FLAC or Ogg file: the encoder's name, and fields such as {@code ISRC=...}. A
 * character stands for a byte here, so that a text comes back as it was, valid UTF-8 or not.
 */
record VorbisComments(String encoder, List<String> fields) {
  static final VorbisComments NONE = new VorbisComments("", List.of());

  /** Of a damaged block, what comes before the damage. */
  static VorbisComments parse(byte[] block) {
    ByteBuffer from = ByteBuffer.wrap(block).order(LITTLE_ENDIAN);
    String encoder = hasText(from) ? text(from) : "";
    int count = from.remaining() >= Integer.BYTES ? from.getInt() : 0;
    List<String> fields = new ArrayList<>();
    while (fields.size() < count && hasText(from)) {
      fields.add(text(from));
    }
    return new VorbisComments(encoder, fields);
  }

  private static boolean hasText(ByteBuffer from) {
    int room = from.remaining() - Integer.BYTES;
    return room >= 0 && Integer.toUnsignedLong(from.getInt(from.position())) <= room;
  }

  private static String text(ByteBuffer from) {
    byte[] bytes = new byte[from.getInt()];
    from.get(bytes);
    return new String(bytes, ISO_8859_1);
  }

  byte[] toBlock() {
    int texts = encoder.length() + fields.stream().mapToInt(String::length).sum();
    ByteBuffer to =
        ByteBuffer.allocate(texts + Integer.BYTES * (2 + fields.size())).order(LITTLE_ENDIAN);
    put(to, encoder);
    to.putInt(fields.size());
    fields.forEach(field -> put(to, field));
    return to.array();
  }

  private static void put(ByteBuffer to, String text) {
    to.putInt(text.length()).put(text.getBytes(ISO_8859_1));
  }
}

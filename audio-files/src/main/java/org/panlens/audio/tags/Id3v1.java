package org.panlens.audio.tags;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jaudiotagger.tag.reference.GenreTypes;

/** The old tag at the end of an MP3 file. It names no encoding, and libraries assume Latin-1. */
final class Id3v1 implements StoredTag {
  static final int BYTES = 128;

  private final byte[] bytes;

  Id3v1(byte[] bytes) {
    this.bytes = bytes;
  }

  byte[] bytes() {
    return bytes;
  }

  @Override
  public TagFields fields() throws IOException {
    TagFields fields = new TagFields();
    fields.add("TITLE", text(3, 33));
    fields.add("ARTIST", text(33, 63));
    fields.add("ALBUM", text(63, 93));
    fields.add("DATE", text(93, 97));
    fields.add("COMMENT", text(97, 127));
    if (bytes[125] == 0 && bytes[126] != 0) {
      fields.add("TRACKNUMBER", Integer.toString(bytes[126] & 0xFF));
    }
    int genre = bytes[127] & 0xFF;
    fields.add(
        "GENRE",
        Jaudiotagger.use(
            () -> Objects.toString(GenreTypes.getInstanceOf().getValueForId(genre), "")));
    return fields;
  }

  private String text(int from, int to) {
    return TagText.decode(Arrays.copyOfRange(bytes, from, to)).strip();
  }
}

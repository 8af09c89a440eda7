package org.panlens.audio.tags;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.panlens.audio.layout.FileBytes;

/** An APEv2 tag, which some programs put at the end of an MP3 file. It is only read. */
final class ApeTag implements StoredTag {
  private static final int FOOTER = 32;
  private static final int BINARY = 2;

  private final byte[] items;

  private ApeTag(byte[] items) {
    this.items = items;
  }

  static Optional<ApeTag> before(FileBytes file, long end) throws IOException {
    long size = file.has(end - FOOTER, "APETAGEX") ? file.little(end - 20, 4) : 0;
    return size > FOOTER && size <= Math.min(end, MAX_BYTES)
        ? Optional.of(new ApeTag(file.copy(end - size, (int) size - FOOTER)))
        : Optional.empty();
  }

  /**
   * An item is its value's size, flags, a name that ends in a zero, and values with zeros between.
   */
  @Override
  public TagFields fields() throws IOException {
    TagFields fields = new TagFields();
    FileBytes bytes = FileBytes.of(items);
    for (long at = 0; at < items.length; ) {
      long value = afterZero(bytes, at + 8);
      long end = value + bytes.little(at, 4);
      if (end > items.length) {
        break;
      }
      String name = bytes.text(at + 8, (int) (value - at - 9));
      if ((bytes.at(at + 4) & BINARY) == 0) {
        for (String text : bytes.text(value, (int) (end - value)).split("\0", -1)) {
          fields.add(name, TagText.decode(text));
        }
      } else if (name.toLowerCase(Locale.ROOT).startsWith("cover art")) {
        int image = (int) Math.min(end, afterZero(bytes, value));
        fields.add(new Cover(Cover.FRONT, "", Arrays.copyOfRange(items, image, (int) end)));
      } else {
        fields.unconvertible.add(name);
      }
      at = end;
    }
    return fields;
  }

  private static long afterZero(FileBytes bytes, long from) throws IOException {
    long at = from;
    while (bytes.at(at) != 0) {
      at++;
    }
    return at + 1;
  }
}

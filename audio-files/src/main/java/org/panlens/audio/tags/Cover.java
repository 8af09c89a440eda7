package org.panlens.audio.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.panlens.audio.layout.FileBytes;

/**
 * A picture in a tag.
 *
 * @param role ID3's number for what it shows, which FLAC and ASF share
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed on.
record Cover(int role, String description, byte[] image) {
  static final int FRONT = 3;

  /** A FLAC picture has four numbers of its size and colours here, which may be 0. */
  private static final int MEASURES = 16;

  /** From a FLAC picture block, which Ogg uses too. */
  static Cover ofBlock(byte[] block) throws IOException {
    FileBytes bytes = FileBytes.of(block);
    long description = 8 + bytes.big(4, 4);
    long image = description + 4 + bytes.big(description, 4) + MEASURES;
    return new Cover(
        (int) bytes.big(0, 4), new String(sized(bytes, description), UTF_8), sized(bytes, image));
  }

  private static byte[] sized(FileBytes bytes, long at) throws IOException {
    long size = bytes.big(at, 4);
    return size > bytes.length() - at - 4 ? new byte[0] : bytes.copy(at + 4, (int) size);
  }

  byte[] toBlock() {
    byte[] type = ("image/" + kind()).getBytes(UTF_8);
    byte[] text = description.getBytes(UTF_8);
    return ByteBuffer.allocate(16 + MEASURES + type.length + text.length + image.length)
        .putInt(role)
        .putInt(type.length)
        .put(type)
        .putInt(text.length)
        .put(text)
        .put(new byte[MEASURES])
        .putInt(image.length)
        .put(image)
        .array();
  }

  /** As in its media type. Tags often name the wrong one, so the image itself tells. */
  String kind() {
    String start = new String(image, 0, Math.min(image.length, 12), ISO_8859_1);
    if (start.startsWith("PNG", 1)) {
      return "png";
    }
    return start.startsWith("GIF")
        ? "gif"
        : start.startsWith("BM") ? "bmp" : start.endsWith("WEBP") ? "webp" : "jpeg";
  }
}

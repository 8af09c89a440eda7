package org.panlens.audio.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.jaudiotagger.audio.flac.metadatablock.MetadataBlockDataPicture;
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

  /**
   * From a FLAC picture block, which Ogg uses too. jaudiotagger would allocate a damaged size.
   * jaudiotagger would allocate a damaged size.
   */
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
    return new MetadataBlockDataPicture(image, role, "image/" + kind(), description, 0, 0, 0, 0)
        .getBytes()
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

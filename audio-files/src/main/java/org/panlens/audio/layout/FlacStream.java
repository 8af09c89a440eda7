package org.panlens.audio.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A FLAC stream, as in RFC 9639, with its length taken out so that the decoder reads it all. */
final class FlacStream {
  /** The mark, then the header of the first block, which is 34 bytes long. */
  private static final int INFO = 8;

  private static final int INFO_BYTES = 34;

  /** The length has 36 bits, which end with the five bytes from here. */
  private static final int LENGTH = INFO + 13;

  private static final int LAST_BLOCK = 0x80;

  private FlacStream() {}

  static boolean beginsAt(FileBytes file, long at) throws IOException {
    return file.has(at, "fLaC") && (file.big(at + 4, 4) & 0x7FFFFFFF) == INFO_BYTES;
  }

  static long walk(FileBytes file, long start, Layout layout) throws IOException {
    long frames = start + 4;
    for (boolean last = false; !last && frames < file.length(); ) {
      last = file.at(frames) >= LAST_BLOCK;
      frames += 4 + file.big(frames + 1, 3);
    }
    frames = Math.min(frames, file.length());
    long next = file.find("fLaC", frames);
    while (next < file.length() && !beginsAt(file, next)) {
      next = file.find("fLaC", next + 1);
    }
    ByteRange range = new ByteRange(frames, Math.max(frames, OuterTags.skipBack(file, next)));
    long length = file.big(start + LENGTH, 5) & ((1L << 36) - 1);

    byte[] head = file.copy(start, INFO + INFO_BYTES);
    head[4] = (byte) LAST_BLOCK;
    head[LENGTH] &= (byte) 0xF0;
    Arrays.fill(head, LENGTH + 1, LENGTH + 5, (byte) 0);
    layout.add(
        new Segment(
            Segment.ReadMode.TO_THE_END,
            new String(head, ISO_8859_1),
            List.of(range),
            length == 0 ? Segment.UNKNOWN : length,
            0));
    return next;
  }
}

package org.panlens.audio.layout;

import java.io.IOException;
import java.util.Optional;

/**
 * A page of an Ogg file, as in RFC 3533. From {@link #SEGMENTS} on, its header has a count and then
 * the size of each segment; one under 255 bytes ends a packet.
 *
 * @param granule the time at which its last packet ends
 */
public record OggPage(
    long start, long body, long end, int flags, long granule, int serial, int sequence) {
  public static final int SEQUENCE = 18;
  public static final int CHECKSUM = 22;
  public static final int SEGMENTS = 26;

  /** Empty unless a whole page starts at the place. */
  public static Optional<OggPage> at(FileBytes file, long start) throws IOException {
    if (!file.has(start, "OggS\0")) {
      return Optional.empty();
    }
    int flags = file.at(start + 5);
    long granule = file.little(start + 6, 8);
    int serial = (int) file.little(start + 14, 4);
    int sequence = (int) file.little(start + SEQUENCE, 4);
    long body = start + SEGMENTS + 1 + file.at(start + SEGMENTS);
    long end = body;
    for (long size = start + SEGMENTS + 1; size < body; size++) {
      end += file.at(size);
    }
    return end > file.length()
        ? Optional.empty()
        : Optional.of(new OggPage(start, body, end, flags, granule, serial, sequence));
  }

  boolean isFirst() {
    return (flags & 2) != 0;
  }

  boolean isLast() {
    return (flags & 4) != 0;
  }
}

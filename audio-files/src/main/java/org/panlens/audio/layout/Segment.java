package org.panlens.audio.layout;

import java.util.List;

/**
 * One stream of a file, as a decoder should see it. Files that were joined give a segment each.
 *
 * @param head bytes to put before the ranges, one to a character
 * @param frames how many it should give, where the decoder cannot tell; otherwise {@link #UNKNOWN}
 * @param kilobits its bit rate if it is lossy, or 0
 */
public record Segment(
    ReadMode readMode, String head, List<ByteRange> ranges, long frames, int kilobits) {
  public static final long UNKNOWN = -1;

  /** How to find its end. */
  public enum ReadMode {
    /** Its header is right. */
    BY_ITS_HEADER,
    /** Its header was not checked, so bytes that the decoder leaves over may be sound. */
    UNCHECKED,
    /** The first range is a header with a wrong size; all of the second is samples. */
    AS_SAMPLES,
    /** To its last byte. It has at least {@link Segment#frames()}, or else it is damaged. */
    TO_THE_END,
    /** To its last byte, with its size hidden, from which the decoder would guess a length. */
    LENGTH_HIDDEN
  }

  public static Segment of(ReadMode readMode, ByteRange... ranges) {
    return new Segment(readMode, "", List.of(ranges), UNKNOWN, 0);
  }
}

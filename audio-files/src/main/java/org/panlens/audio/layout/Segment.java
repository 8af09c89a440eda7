package org.panlens.audio.layout;

import java.util.List;

/**
 * One stream of a file, as a decoder should see it. Files that were joined give a part each.
 *
 * @param head bytes to put before the spans, a character for each
 * @param frames how many it should give, where the decoder cannot tell; otherwise {@link #UNKNOWN}
 * @param kilobits its bit rate if it is lossy, or 0
 */
public record Segment(
    Reading reading, String head, List<ByteRange> ranges, long frames, int kilobits) {
  public static final long UNKNOWN = -1;

  /** How to find its end. */
  public enum Reading {
    /** Its header is right. */
    BY_ITS_HEADER,
    /** Its header was not checked, so bytes that the decoder leaves over may be sound. */
    UNCHECKED,
    /** The first span is a header with a wrong size; all of the second is samples. */
    AS_SAMPLES,
    /** To its last byte. It has at least {@link Segment#frames()}, or else it is damaged. */
    TO_THE_END,
    /** To its last byte, with its size hidden, from which the decoder would guess a length. */
    UNMEASURED
  }

  public static Segment of(Reading reading, ByteRange... ranges) {
    return new Segment(reading, "", List.of(ranges), UNKNOWN, 0);
  }
}

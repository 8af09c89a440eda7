package org.panlens.audio;

/**
 * What an audio file holds.
 *
 * @param frames its length as its header gives it, or {@link #UNKNOWN_LENGTH}
 */
public record AudioFormat(int sampleRate, int channels, Encoding encoding, long frames) {
  public static final long UNKNOWN_LENGTH = -1;

  public AudioFormat withEncoding(Encoding other) {
    return new AudioFormat(sampleRate, channels, other, frames);
  }

  int bytesPerFrame() {
    return channels * encoding.bits() / 8;
  }

  /** Whether the samples surely fit in a file whose sizes have 32 bits. */
  boolean fitsIn4Gigabytes() {
    long roomForHeaders = 1 << 20;
    return frames != UNKNOWN_LENGTH && frames * bytesPerFrame() < (1L << 32) - roomForHeaders;
  }
}

package org.panlens.audio.layout;

/** The bytes of a file from one place up to another. */
public record ByteRange(long from, long to) {
  public long size() {
    return to - from;
  }
}

package org.panlens.internal.informed.format;

/** A side file's header and its checked blocks, from memory or from a stream. */
public interface BlockSource {
  SideHeader header();

  /** The payload of a block, for reading only. */
  byte[] block(long index);
}

package org.panlens.internal.informed.format;

import java.util.ArrayList;
import java.util.List;
import org.panlens.PanlensException;

/** A whole side file in memory, still compressed. Any thread can reach any block at no cost. */
public final class StoredBlocks implements BlockSource {
  /** Nearly two hours of eight stereo stems at the default rate. */
  private static final int LARGEST_MEGABYTES = 128;

  private static final int ARRAY_OVERHEAD = 24;

  private final SideHeader header;
  private final List<byte[]> blocks = new ArrayList<>();

  public StoredBlocks(SideReader reader) {
    header = reader.header();
    long size = 0;
    for (long index = 0; index < header.blocks(); index++) {
      byte[] block = reader.block(index);
      size += block.length + ARRAY_OVERHEAD;
      if (size > LARGEST_MEGABYTES * 1_000_000L) {
        throw new PanlensException(
            reader.name() + " is larger than the " + LARGEST_MEGABYTES + " MB that can be played");
      }
      blocks.add(block);
    }
  }

  @Override
  public SideHeader header() {
    return header;
  }

  @Override
  public byte[] block(long index) {
    return blocks.get((int) index);
  }
}

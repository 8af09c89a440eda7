package org.panlens.internal.informed.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Writes a side file: the signature, the header, then each block as it comes. */
public final class SideWriter {
  /** A chunk's length and checksum. */
  public static final int CHUNK_OVERHEAD = 8;

  static final byte[] MAGIC = {'P', 'L', 'S', 'I', 'D', 'E', 0};
  static final int VERSION = 1;

  private final OutputStream out;
  private int checksum;
  private long size;

  public SideWriter(OutputStream out, SideHeader header) throws IOException {
    this.out = out;
    out.write(MAGIC);
    out.write(VERSION);
    size = MAGIC.length + 1L;
    write(HeaderFormat.write(header));
  }

  /** Writes a whole side file again. */
  public static void copy(BlockSource from, OutputStream out) throws IOException {
    SideWriter writer = new SideWriter(out, from.header());
    for (long block = 0; block < from.header().blocks(); block++) {
      writer.write(from.block(block));
    }
  }

  public void write(byte[] payload) throws IOException {
    checksum = checksum(checksum, payload);
    ByteBuffer chunk = ByteBuffer.allocate(payload.length + CHUNK_OVERHEAD);
    out.write(chunk.putInt(payload.length).put(payload).putInt(checksum).array());
    size += chunk.capacity();
  }

  /** The bytes written so far. */
  public long size() {
    return size;
  }

  /** Each checksum covers the one before, so a chunk holds only in its own place and file. */
  static int checksum(int previous, byte[] payload) {
    CRC32 crc = new CRC32();
    crc.update(ByteBuffer.allocate(Integer.BYTES).putInt(previous).array());
    crc.update(payload);
    return (int) crc.getValue();
  }
}

package org.panlens.internal.informed.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;

/** Reads and checks a side file from a stream. It keeps only the last few blocks. */
public final class SideReader implements BlockSource {
  private static final int LARGEST_CHUNK = 1 << 20;

  private final InputStream in;
  private final String name;
  private final SideHeader header;
  private final byte[][] recent = new byte[4][];
  private long next;
  private int checksum;

  /** Reads the header. The name is the subject of any error's message. */
  public SideReader(InputStream in, String name) {
    this.in = in;
    this.name = name;
    readSignature();
    try {
      header = HeaderFormat.read(ByteBuffer.wrap(chunk("in its header")));
    } catch (IllegalArgumentException e) {
      throw new PanlensException(name + " is damaged: its " + e.getMessage() + " is not valid", e);
    } catch (BufferUnderflowException e) {
      throw new PanlensException(name + " is damaged: its header is incomplete", e);
    }
  }

  public String name() {
    return name;
  }

  @Override
  public SideHeader header() {
    return header;
  }

  @Override
  public byte[] block(long index) {
    if (index < next - recent.length) {
      throw new IllegalStateException("block " + index + " has gone by");
    }
    for (; next <= index; next++) {
      double blockSeconds =
          (double) SideHeader.FRAMES_PER_BLOCK * header.hop() / header.sampleRate();
      recent[(int) (next % recent.length)] =
          chunk("at " + Math.round(next * blockSeconds * 10) / 10.0 + " s of the song");
    }
    return recent[(int) (index % recent.length)];
  }

  /** Checks the blocks that nobody has asked for. */
  public void finish() {
    block(header.blocks() - 1);
  }

  private void readSignature() {
    int length = SideWriter.MAGIC.length;
    byte[] signature = upTo(length + 1);
    int seen = Math.min(length, signature.length);
    if (!Arrays.equals(signature, 0, seen, SideWriter.MAGIC, 0, seen)) {
      throw new PanlensException(name + " is not a Panlens side file");
    }
    if (signature.length <= length) {
      throw new PanlensException(name + " is cut short in its header");
    }
    int version = Byte.toUnsignedInt(signature[length]);
    if (version != SideWriter.VERSION) {
      throw new PanlensException(
          name + " has format version " + version + ": it is damaged, or needs a newer Panlens");
    }
  }

  private byte[] chunk(String place) {
    int length = ByteBuffer.wrap(exactly(Integer.BYTES, place)).getInt();
    if (length < 0 || length > LARGEST_CHUNK) {
      throw new PanlensException(name + " is damaged " + place + ": a length is impossible");
    }
    byte[] payload = exactly(length, place);
    checksum = SideWriter.checksum(checksum, payload);
    if (ByteBuffer.wrap(exactly(Integer.BYTES, place)).getInt() != checksum) {
      throw new PanlensException(name + " is damaged " + place + ": a checksum fails");
    }
    return payload;
  }

  private byte[] exactly(int count, String place) {
    byte[] bytes = upTo(count);
    if (bytes.length < count) {
      // A length that has grown looks the same as a file that has shrunk.
      throw new PanlensException(name + " is cut short or damaged " + place);
    }
    return bytes;
  }

  private byte[] upTo(int count) {
    try {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw Failures.cannotRead(name, e);
    }
  }
}

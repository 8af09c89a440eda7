package org.panlens.audio.layout;

import java.io.IOException;

/**
 * A piece of a file that is a list of such, each with a name and a size.
 *
 * @param size of its body, as its header says
 * @param next where the one after it starts
 */
public record Chunk(String id, long start, long body, long size, long next) {
  /** How a kind of file writes them. */
  public enum Style {
    RIFF(4, 4, false, 2),
    /** AIFF, and WAV's big-endian twin. */
    IFF(4, 4, true, 2),
    W64(16, 8, false, 8),
    CAF(4, 8, true, 1);

    private final int idBytes;
    private final int sizeBytes;
    private final boolean bigEndian;
    private final int alignment;

    Style(int idBytes, int sizeBytes, boolean bigEndian, int alignment) {
      this.idBytes = idBytes;
      this.sizeBytes = sizeBytes;
      this.bigEndian = bigEndian;
      this.alignment = alignment;
    }

    public Chunk at(FileBytes file, long start) throws IOException {
      long body = start + idBytes + sizeBytes;
      long size = number(file, start + idBytes, sizeBytes) - (this == W64 ? body - start : 0);
      return new Chunk(file.text(start, 4), start, body, size, body + padded(size));
    }

    long number(FileBytes file, long at, int bytes) throws IOException {
      return bigEndian ? file.big(at, bytes) : file.little(at, bytes);
    }

    public long padded(long size) {
      return size + Math.floorMod(-size, alignment);
    }
  }

  /** Whether it has a name, and ends within the file. */
  public boolean isWholeIn(FileBytes file) {
    return id.chars().allMatch(c -> c >= ' ' && c <= '~')
        && size >= 0
        && size <= file.length() - body;
  }
}

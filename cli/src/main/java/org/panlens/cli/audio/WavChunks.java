package org.panlens.cli.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;

/**
 * The chunks of a WAV or RF64 file that libsndfile does not carry over, and that stay true while
 * the length and rate do. Those that describe the samples, such as peaks and checksums, would not.
 */
final class WavChunks {
  static final WavChunks NONE = new WavChunks(new byte[0]);

  /** Markers and their labels; loops and tempo; production notes, ISRC codes and cover art. */
  private static final Set<String> KEPT =
      Set.of(
          "cue ",
          "plst",
          "LISTadtl",
          "smpl",
          "inst",
          "acid",
          "iXML",
          "axml",
          "cart",
          "_PMX",
          "id3 ",
          "ID3 ");

  private static final int MOST_BYTES = 64 << 20;
  private static final int FIRST_CHUNK = 12;
  private static final int HEADER = 8;

  /** In RF64 this stands for a size of 64 bits. Its first chunk holds the file's and the data's. */
  private static final long TOO_LARGE = 0xFFFFFFFFL;

  private static final int RF64_FILE_SIZE = 20;
  private static final int RF64_DATA_SIZE = 28;

  private final byte[] bytes;

  private WavChunks(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Finds none in another kind of file, and stops at the first damage. */
  static WavChunks readFrom(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      String form = word(file, 0) + word(file, HEADER);
      if (!form.equals("RIFFWAVE") && !form.equals("RF64WAVE")) {
        return NONE;
      }
      ByteArrayOutputStream kept = new ByteArrayOutputStream();
      for (long at = FIRST_CHUNK; at + HEADER <= file.length(); ) {
        String id = word(file, at);
        long size = Integer.toUnsignedLong(Integer.reverseBytes(file.readInt()));
        if (size == TOO_LARGE && id.equals("data") && form.startsWith("RF64")) {
          file.seek(RF64_DATA_SIZE);
          size = Long.reverseBytes(file.readLong());
        }
        if (!id.matches("\\p{Print}{4}") || size < 0 || size > file.length() - at - HEADER) {
          break;
        }
        long padded = HEADER + size + size % 2;
        if (KEPT.contains(id.equals("LIST") ? id + word(file, at + HEADER) : id)
            && kept.size() + padded <= MOST_BYTES) {
          kept.writeBytes(Arrays.copyOf(read(file, at, HEADER + (int) size), (int) padded));
        }
        at += padded;
      }
      return new WavChunks(kept.toByteArray());
    }
  }

  /** Adds them to the end of a finished WAV or RF64 file. */
  void appendTo(Path path) throws IOException {
    if (bytes.length == 0) {
      return;
    }
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.seek(file.length() + file.length() % 2);
      file.write(bytes);
      long size = file.length() - HEADER;
      if (word(file, 0).equals("RF64")) {
        file.seek(RF64_FILE_SIZE);
        file.writeLong(Long.reverseBytes(size));
      } else if (size < TOO_LARGE) {
        file.writeInt(Integer.reverseBytes((int) size));
      } else {
        throw new IOException("its markers and notes take it past 4 GB; use .rf64");
      }
    }
  }

  /** The four characters at a place, or none at the end. It leaves the file just after them. */
  private static String word(RandomAccessFile file, long at) throws IOException {
    return at + 4 > file.length() ? "" : new String(read(file, at, 4), ISO_8859_1);
  }

  private static byte[] read(RandomAccessFile file, long at, int count) throws IOException {
    byte[] bytes = new byte[count];
    file.seek(at);
    file.readFully(bytes);
    return bytes;
  }
}

package org.panlens.cli.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/**
 * The parts of a file that libsndfile does not carry over, and that stay true while the length and
 * rate do. Those that describe the samples, such as peaks and checksums, would not.
 */
interface Extras {
  Extras NONE = (file, container) -> {};

  int MOST_BYTES = 64 << 20;

  /** Adds them to a finished file, if it is of their kind. */
  void addTo(RandomAccessFile file, Container container) throws IOException;

  /** Whether they bring such a file all its text tags, so that libsndfile need write none. */
  default boolean holdTheTextTags(Container container) {
    return false;
  }

  /** Finds none in a kind of file that it does not know, and stops at the first damage. */
  static Extras readFrom(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      String start = word(file, 0);
      return switch (start.equals("fLaC") ? start : start + word(file, 8)) {
        case "RIFFWAVE", "RF64WAVE" -> Chunks.ofWav(file);
        case "FORMAIFF", "FORMAIFC" -> Chunks.ofAiff(file);
        case "fLaC" -> new FlacBlocks(file);
        default -> NONE;
      };
    }
  }

  /** The four characters at a place, or none at the end. It leaves the file just after them. */
  static String word(RandomAccessFile file, long at) throws IOException {
    return at + 4 > file.length() ? "" : new String(read(file, at, 4), ISO_8859_1);
  }

  static byte[] read(RandomAccessFile file, long at, int count) throws IOException {
    byte[] bytes = new byte[count];
    file.seek(at);
    file.readFully(bytes);
    return bytes;
  }
}

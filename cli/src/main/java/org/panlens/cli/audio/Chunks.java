package org.panlens.cli.audio;

import static org.panlens.cli.audio.Extras.read;
import static org.panlens.cli.audio.Extras.word;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Arrays;
import java.util.Set;

/**
 * The chunks of a WAV, RF64 or AIFF file that hold tags, markers and their labels, loops and tempo,
 * production notes, ISRC codes and cover art. AIFF is built as WAV is, but big-endian.
 */
final class Chunks implements Extras {
  private static final String TEXT_TAGS = "LISTINFO";
  private static final Set<String> KEPT_OF_WAV =
      Set.of(
          "cue ",
          "plst",
          "LISTadtl",
          TEXT_TAGS,
          "smpl",
          "inst",
          "acid",
          "iXML",
          "axml",
          "cart",
          "_PMX",
          "id3 ",
          "ID3 ");
  private static final Set<String> KEPT_OF_AIFF =
      Set.of("MARK", "COMT", "INST", "basc", "cate", "iXML", "id3 ", "ID3 ");

  private static final int FILE_SIZE = 4;
  private static final int FIRST_CHUNK = 12;
  private static final int HEADER = 8;

  /** In RF64 this stands for a size of 64 bits. Its first chunk holds the file's and the data's. */
  private static final long TOO_LARGE = 0xFFFFFFFFL;

  private static final int RF64_FILE_SIZE = 20;
  private static final int RF64_DATA_SIZE = 28;

  private final boolean aiff;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private boolean hasTextTags;

  /** If the audio's own chunk is never met, a size is wrong, and what was kept may be audio. */
  private boolean metTheAudio;

  private Chunks(RandomAccessFile file, boolean aiff) throws IOException {
    this.aiff = aiff;
    collect(file, aiff ? KEPT_OF_AIFF : KEPT_OF_WAV);
  }

  static Chunks ofWav(RandomAccessFile file) throws IOException {
    return new Chunks(file, false);
  }

  static Chunks ofAiff(RandomAccessFile file) throws IOException {
    return new Chunks(file, true);
  }

  private void collect(RandomAccessFile file, Set<String> wanted) throws IOException {
    for (long at = FIRST_CHUNK; at + HEADER <= file.length(); ) {
      String id = word(file, at);
      metTheAudio |= id.equals(aiff ? "SSND" : "data");
      long size = Integer.toUnsignedLong(inFileOrder(file.readInt()));
      if (size == TOO_LARGE && id.equals("data") && isRf64(file)) {
        file.seek(RF64_DATA_SIZE);
        size = Long.reverseBytes(file.readLong());
      }
      if (!id.matches("\\p{Print}{4}") || size < 0 || size > file.length() - at - HEADER) {
        break;
      }
      long padded = HEADER + size + size % 2;
      String kind = id.equals("LIST") ? id + word(file, at + HEADER) : id;
      if (wanted.contains(kind) && kept.size() + padded <= MOST_BYTES) {
        kept.writeBytes(Arrays.copyOf(read(file, at, HEADER + (int) size), (int) padded));
        hasTextTags |= kind.equals(TEXT_TAGS);
      }
      at += padded;
    }
  }

  private boolean belongIn(Container container) {
    boolean wav = container == Container.WAV || container == Container.RF64;
    return metTheAudio && (aiff ? container == Container.AIFF : wav);
  }

  @Override
  public boolean holdTheTextTags(Container container) {
    return hasTextTags && belongIn(container);
  }

  @Override
  public void addTo(RandomAccessFile file, Container container) throws IOException {
    if (kept.size() == 0 || !belongIn(container)) {
      return;
    }
    file.seek(file.length() + file.length() % 2);
    file.write(kept.toByteArray());
    long size = file.length() - HEADER;
    if (isRf64(file)) {
      file.seek(RF64_FILE_SIZE);
      file.writeLong(Long.reverseBytes(size));
    } else if (size < TOO_LARGE) {
      file.seek(FILE_SIZE);
      file.writeInt(inFileOrder((int) size));
    } else {
      throw new IOException("its markers and notes take it past 4 GB; use .rf64");
    }
  }

  private int inFileOrder(int number) {
    return aiff ? number : Integer.reverseBytes(number);
  }

  private static boolean isRf64(RandomAccessFile file) throws IOException {
    return word(file, 0).equals("RF64");
  }
}

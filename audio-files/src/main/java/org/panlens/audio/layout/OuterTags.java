package org.panlens.audio.layout;

import java.io.IOException;
import org.jaudiotagger.tag.id3.ID3SyncSafeInteger;

/** Tags that programs put before, between or after streams of any kind: ID3, APE and Lyrics3. */
public final class OuterTags {
  private static final int ID3V1 = 128;
  private static final int ID3V2_HEADER = 10;
  private static final int APE_HEADER = 32;
  private static final int LYRICS_FOOTER = 15;

  private OuterTags() {}

  /** The size of the ID3v2 tag at a place, or 0. */
  public static long id3v2Size(FileBytes file, long at) throws IOException {
    if (!file.has(at, "ID3") || file.at(at + 3) > 4 || (file.big(at + 6, 4) & 0x80808080L) != 0) {
      return 0;
    }
    boolean hasFooter = (file.at(at + 5) & 0x10) != 0;
    return syncSafe(file, at + 6) + (hasFooter ? 2L : 1L) * ID3V2_HEADER;
  }

  /** The first place from this one on where no tag starts. */
  public static long skip(FileBytes file, long from) throws IOException {
    long at = from;
    for (long size; (size = sizeAt(file, at)) > 0; ) {
      at += size;
    }
    return Math.min(at, file.length());
  }

  /** Where the tags that end at a place begin. */
  static long skipBack(FileBytes file, long from) throws IOException {
    long at = from;
    for (long size; (size = sizeBefore(file, at)) > 0 && size <= at; ) {
      at -= size;
    }
    return at;
  }

  private static long sizeAt(FileBytes file, long at) throws IOException {
    if (file.has(at, "TAG")) {
      return ID3V1;
    }
    if (file.has(at, "APETAGEX")) {
      return APE_HEADER + file.little(at + 12, 4);
    }
    if (file.has(at, "LYRICSBEGIN")) {
      long footer = file.find("LYRICS200", at);
      return footer < file.length() ? footer + "LYRICS200".length() - at : 0;
    }
    return id3v2Size(file, at);
  }

  private static long sizeBefore(FileBytes file, long end) throws IOException {
    if (file.has(end - APE_HEADER, "APETAGEX")) {
      boolean hasHeader = (file.at(end - 9) & 0x80) != 0;
      return file.little(end - 20, 4) + (hasHeader ? APE_HEADER : 0);
    }
    String lyricsFooter = file.text(end - LYRICS_FOOTER, LYRICS_FOOTER);
    if (lyricsFooter.matches("\\d{6}LYRICS200")) {
      return LYRICS_FOOTER + Long.parseLong(lyricsFooter.substring(0, 6));
    }
    if (file.has(end - ID3V2_HEADER, "3DI\4")) {
      return syncSafe(file, end - 4) + 2 * ID3V2_HEADER;
    }
    return file.has(end - ID3V1, "TAG") ? ID3V1 : 0;
  }

  /** ID3's number of four bytes with seven bits each. */
  private static long syncSafe(FileBytes file, long at) throws IOException {
    return ID3SyncSafeInteger.bufferToValue(file.copy(at, 4));
  }
}

package org.panlens.cli.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Fits a tag's text to a kind of file. libsndfile passes on whatever bytes it is given, and crashes
 * if libFLAC refuses them.
 */
final class TagText {
  /** libsndfile builds a header in a buffer that holds ten such texts. */
  private static final int LONGEST_IN_A_HEADER = 4000;

  /** Well under FLAC's 16 MB for all ten. */
  private static final int LONGEST = 1 << 20;

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TagText() {}

  /** Takes the bytes as they were stored, and gives a C string. */
  static byte[] fit(byte[] text, Container container) {
    byte[] fitted =
        switch (container) {
          case WAV, RF64, W64, AIFF -> cut(text, LONGEST_IN_A_HEADER); // they name no encoding
          case CAF -> cut(decode(text).getBytes(UTF_8), LONGEST_IN_A_HEADER);
          case FLAC, OGG -> cut(decode(text).getBytes(UTF_8), LONGEST);
          case MP3 -> cut(latinIfPossible(decode(text)), LONGEST);
        };
    return Arrays.copyOf(fitted, fitted.length + 1);
  }

  /** What is not UTF-8 most likely comes from Windows. libFLAC refuses the last two code units. */
  private static String decode(byte[] text) {
    try {
      String decoded = UTF_8.newDecoder().decode(ByteBuffer.wrap(text)).toString();
      return decoded.replaceAll("[\\uFFFE\\uFFFF]", "?");
    } catch (CharacterCodingException e) {
      return new String(text, WINDOWS);
    }
  }

  /** The encoder declares Latin-1. Other scripts stay UTF-8, which a tag editor can recover. */
  private static byte[] latinIfPossible(String text) {
    return text.getBytes(ISO_8859_1.newEncoder().canEncode(text) ? ISO_8859_1 : UTF_8);
  }

  /** Never within a UTF-8 character. */
  private static byte[] cut(byte[] text, int most) {
    int end = Math.min(text.length, most);
    while (end > 0 && end < text.length && (text[end] & 0xC0) == 0x80) {
      end--;
    }
    return Arrays.copyOf(text, end);
  }
}

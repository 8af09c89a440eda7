package org.panlens.audio.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The bytes of a tag's text, in forms that name no encoding or are often wrong about it. */
final class TagText {
  /** libsndfile, which many programs read with, refuses a header with much longer ones. */
  private static final int LONGEST_IN_A_HEADER = 2000;

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TagText() {}

  /** Decodes bytes that are held in a string, one to a character. */
  static String decode(String bytes) {
    return decode(bytes.getBytes(ISO_8859_1));
  }

  /** Up to the first zero. What is not UTF-8 most likely comes from Windows. */
  static String decode(byte[] text) {
    int end = 0;
    while (end < text.length && text[end] != 0) {
      end++;
    }
    try {
      String decoded = UTF_8.newDecoder().decode(ByteBuffer.wrap(text, 0, end)).toString();
      return decoded.replaceAll("[\\uFFFE\\uFFFF]", "?"); // libFLAC refuses these two
    } catch (CharacterCodingException e) {
      return new String(text, 0, end, WINDOWS);
    }
  }

  /** As UTF-8, never cut within a character. */
  static byte[] forHeader(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int end = Math.min(bytes.length, LONGEST_IN_A_HEADER);
    while (end < bytes.length && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return Arrays.copyOf(bytes, end);
  }
}

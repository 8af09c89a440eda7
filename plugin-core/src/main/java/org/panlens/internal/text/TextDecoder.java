package org.panlens.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Decodes a text file that starts with an ASCII character, however an editor saved it. */
public final class TextDecoder {
  private TextDecoder() {}

  public static String decode(byte[] bytes) {
    return new String(bytes, charset(bytes)).replace("\uFEFF", "");
  }

  private static Charset charset(byte[] bytes) {
    int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if ((start & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (start >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (start >>> 16 == 0xFFFE || (start & 0x00FF0000) == 0) {
      return UTF_16LE;
    }
    if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
      return UTF_16BE;
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return UTF_8;
    } catch (CharacterCodingException e) {
      // Ids and numbers are ASCII, so a wrong guess here can only misspell a name.
      return Charset.forName("windows-1252");
    }
  }
}

package org.panlens.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decodes a text file that starts with an ASCII character, however an editor saved it. */
public final class TextDecoder {
  private TextDecoder() {}

  public static List<String> lines(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    Stream<String> lines =
        wide != null
            ? new String(bytes, wide).lines()
            : new String(bytes, ISO_8859_1).lines().map(line -> narrow(line.getBytes(ISO_8859_1)));
    return lines.map(line -> line.replace("\uFEFF", "")).toList();
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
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
    return start >>> 16 == 0xFEFF || start >>> 24 == 0 ? UTF_16BE : null;
  }

  /** A line at a time, so that one pasted from elsewhere cannot spoil the others. */
  private static String narrow(byte[] line) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString();
    } catch (CharacterCodingException e) {
      // Ids and numbers are ASCII, so a wrong guess here can only misspell a name.
      return new String(line, Charset.forName("windows-1252"));
    }
  }
}

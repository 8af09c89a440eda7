package org.panlens.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.panlens.PanlensException;
import org.panlens.internal.system.Platform;

/**
 * The command's arguments, and file names among them that are not UTF-8. Java loses the bytes of
 * those, so they are fetched again, and travel as lone surrogates, as in Python.
 */
public final class Arguments {
  private static final char LOST = 0xFFFD;
  private static final int ESCAPE = 0xDC00;

  private Arguments() {}

  /** The arguments as they were meant. */
  public static String[] recover(String[] decoded) {
    return switch (Platform.CURRENT) {
      case LINUX -> withTheirBytes(decoded);
      case WINDOWS -> Wildcards.expand(decoded);
    };
  }

  private static String[] withTheirBytes(String[] decoded) {
    if (Arrays.stream(decoded).allMatch(word -> word.indexOf(LOST) < 0)) {
      return decoded;
    }
    try {
      String[] raw = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
      String[] words = decoded.clone();
      for (int n = 0, at = raw.length - 1 - words.length; n < words.length && at >= 0; n++, at++) {
        boolean same = new String(raw[at].getBytes(ISO_8859_1), UTF_8).equals(words[n]);
        if (same && words[n].indexOf(LOST) >= 0) {
          words[n] = escaped(raw[at]);
        }
      }
      return words;
    } catch (IOException notLinux) {
      return decoded;
    }
  }

  private static String escaped(String bytes) {
    return bytes
        .chars()
        .mapToObj(c -> Character.toString(c < 0x80 ? c : ESCAPE + c))
        .collect(Collectors.joining());
  }

  /** The file that a recovered argument names. */
  public static Path path(String word) {
    if (Platform.CURRENT == Platform.WINDOWS && Wildcards.areIn(word)) {
      throw new PanlensException("no file matches " + word);
    }
    boolean plain = word.codePoints().noneMatch(c -> (c & ~0xFF) == ESCAPE);
    Path path = plain ? Path.of(word) : fromBytes(word);
    return word.equals("-") ? path : inTheWorkingFolder(path);
  }

  /** Only a URI can give a path its bytes. */
  private static Path fromBytes(String word) {
    String uri =
        word.replaceAll("/+", "/")
            .replaceFirst("^/", "")
            .chars()
            .mapToObj(c -> c == '/' ? "/" : "%%%02X".formatted(c & 0xFF))
            .collect(Collectors.joining());
    Path absolute = Path.of(URI.create("file:///" + uri));
    return word.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
  }

  /** Java has lost that folder's name in the same way, and would look elsewhere. */
  private static Path inTheWorkingFolder(Path path) {
    try {
      return System.getProperty("user.dir").indexOf(LOST) < 0
          ? path
          : Path.of("/proc/self/cwd").toRealPath().resolve(path);
    } catch (IOException notLinux) {
      return path;
    }
  }
}

package org.panlens.cli.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.io.Failures;

/** Opens standard input. libsndfile streams WAV from a pipe, but must seek in most other kinds. */
final class StandardInput {
  private interface Libc extends Library {
    int pipe(int[] ends);

    long tee(int from, int to, long count, int flags);

    long read(int from, byte[] bytes, long count);

    int close(int descriptor);
  }

  private StandardInput() {}

  static @Nullable Pointer open(Sndfile.Info info) {
    if (Files.isRegularFile(Path.of("/dev/stdin")) || peek().equals("RIFF")) {
      return Sndfile.sf_open_fd(0, Sndfile.SFM_READ, info, 0);
    }
    try {
      Path copy = Files.createTempFile("panlens-", ".input");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        System.in.transferTo(out);
      }
      return Sndfile.sf_open(copy.toString(), Sndfile.SFM_READ, info);
    } catch (IOException e) {
      throw Failures.cannotWrite("a temporary copy of standard input", e);
    }
  }

  /** The first four bytes of a pipe, which stay in it; empty if it is no pipe. */
  private static String peek() {
    Libc libc = Native.load("c", Libc.class);
    int[] ends = new int[2];
    if (libc.pipe(ends) != 0) {
      return "";
    }
    byte[] start = new byte[4];
    long count =
        libc.tee(0, ends[1], start.length, 0) > 0 ? libc.read(ends[0], start, start.length) : 0;
    libc.close(ends[0]);
    libc.close(ends[1]);
    return count == start.length ? new String(start, US_ASCII) : "";
  }
}

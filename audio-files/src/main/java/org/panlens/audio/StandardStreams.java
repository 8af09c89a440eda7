package org.panlens.audio;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.panlens.audio.layout.TextPath;

/** The name that stands for standard input or output where a command takes an audio file. */
public final class StandardStreams {
  private StandardStreams() {}

  public static boolean namedBy(Path path) {
    return path.toString().equals("-");
  }

  /** The file that standard input was redirected from, on a system that tells. */
  static Optional<Path> fileOnInput() {
    try {
      return Optional.of(Path.of("/dev/stdin").toRealPath()).filter(Files::isRegularFile);
    } catch (IOException unnamed) {
      return Optional.empty();
    }
  }

  /** Buffered streams ask how much is waiting, which not every pipe can tell. */
  static InputStream input() {
    return new FileInputStream(FileDescriptor.in) {
      @Override
      public int available() {
        return 0;
      }
    };
  }

  /** A channel's stream would ask a named pipe for its position. */
  static InputStream openPipe(Path path) throws IOException {
    try (TextPath name = new TextPath(path)) {
      return new FileInputStream(name.file());
    }
  }
}

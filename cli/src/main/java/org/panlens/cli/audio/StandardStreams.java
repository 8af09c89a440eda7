package org.panlens.cli.audio;

import java.nio.file.Path;

/** The name that stands for standard input or output where a command takes an audio file. */
public final class StandardStreams {
  private StandardStreams() {}

  public static boolean namedBy(Path path) {
    return path.toString().equals("-");
  }
}

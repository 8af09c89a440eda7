package org.panlens.audio.layout;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A file's name as text, for what takes no {@link Path}. A name that is not UTF-8 has no such text,
 * so a temporary link stands in for it.
 */
public final class TextPath implements AutoCloseable {
  private final Path path;
  private final boolean isLink;

  public TextPath(Path file) throws IOException {
    Path absolute = file.toAbsolutePath();
    isLink = !survivesAsText(absolute);
    if (isLink) {
      Path folder = Files.createTempDirectory("panlens-");
      folder.toFile().deleteOnExit();
      path = Files.createSymbolicLink(folder.resolve("file"), absolute);
      path.toFile().deleteOnExit();
    } else {
      path = absolute;
    }
  }

  private static boolean survivesAsText(Path path) {
    try {
      return Path.of(path.toString()).equals(path);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  public File file() {
    return path.toFile();
  }

  @Override
  public String toString() {
    return path.toString();
  }

  @Override
  public void close() throws IOException {
    if (isLink) {
      Files.deleteIfExists(path);
      Files.deleteIfExists(path.resolveSibling(""));
    }
  }
}

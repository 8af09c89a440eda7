package org.panlens.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.panlens.internal.system.Platform;

/**
 * Tells files from folders, pipes and devices. Use it in place of {@link Files#isRegularFile},
 * which on Windows denies every reparse point, and so the files of OneDrive and of deduplicated
 * shares (JDK-8389112). {@link Files#isDirectory} has no such fault.
 */
public final class FileKinds {
  private FileKinds() {}

  /** Whether there is a file, with links followed. */
  public static boolean isFile(Path path) {
    try {
      return isFile(Files.readAttributes(path, BasicFileAttributes.class));
    } catch (IOException missing) {
      return false;
    }
  }

  public static boolean isFile(BasicFileAttributes attributes) {
    return isFile(attributes, Platform.CURRENT);
  }

  static boolean isFile(BasicFileAttributes attributes, Platform platform) {
    return switch (platform) {
      case LINUX -> attributes.isRegularFile();
      case WINDOWS -> !attributes.isDirectory() && !attributes.isSymbolicLink();
    };
  }
}

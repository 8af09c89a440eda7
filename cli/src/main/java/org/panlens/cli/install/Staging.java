package org.panlens.cli.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panlens.internal.io.Retry;
import org.panlens.internal.system.Platform;

/**
 * A hidden folder beside a target, in which its successor is made. Targets are renamed and never
 * written to, so a host that has the old files open keeps them, and none sees half a bundle.
 */
final class Staging implements AutoCloseable {
  private static final String PREFIX = ".panlens-staging-";

  private final Path target;
  private final Path folder;

  Staging(Path target) throws IOException {
    this.target = target;
    Path parent = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(parent)) { // createDirectories refuses a link to a folder
      Files.createDirectories(parent);
    }
    folder = Files.createTempDirectory(parent, PREFIX + ProcessHandle.current().pid() + "-");
  }

  /** Where to make the successor. */
  Path successor() {
    return folder.resolve("new");
  }

  /** Takes the target away; closing deletes it. */
  void retire() throws IOException {
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      rename(target, retired());
    }
  }

  /** Puts the successor in the target's place, or leaves the target as it was. */
  void replace() throws IOException {
    retire();
    try {
      rename(successor(), target);
    } catch (IOException e) {
      if (Files.exists(retired(), NOFOLLOW_LINKS)) {
        rename(retired(), target);
      }
      throw e;
    }
  }

  /** What cannot be deleted now is left for {@link #removeAbandoned}. */
  @Override
  public void close() {
    tryToDelete(folder);
  }

  private Path retired() {
    return folder.resolve("old");
  }

  /**
   * Removes what earlier runs have left in a folder.
   *
   * @return the folders that stay, which hinder nothing
   */
  static List<Path> removeAbandoned(Path parent) {
    List<Path> left = new ArrayList<>();
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path folder : folders) {
        if (isAbandoned(folder) && !tryToDelete(folder)) {
          left.add(folder);
        }
      }
    } catch (IOException noFolder) {
      // Then nothing was left in it.
    }
    return left;
  }

  private static boolean isAbandoned(Path folder) {
    String pid = folder.getFileName().toString().substring(PREFIX.length()).split("-", 2)[0];
    return pid.matches("\\d{1,10}")
        && ProcessHandle.of(Long.parseLong(pid))
            .filter(owner -> !owner.equals(ProcessHandle.current()))
            .isEmpty();
  }

  private static void rename(Path from, Path to) throws IOException {
    Retry.whileInUse(() -> Files.move(from, to, ATOMIC_MOVE));
  }

  private static boolean tryToDelete(Path tree) {
    try {
      Retry.whileInUse(() -> delete(tree));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Enters only what cannot be deleted as it is, and so follows no link or junction. */
  private static void delete(Path path) throws IOException {
    if (Platform.CURRENT == Platform.WINDOWS) {
      // Windows deletes no read-only file, and the first releases installed some.
      Files.setAttribute(path, "dos:readonly", false, NOFOLLOW_LINKS);
    }
    try {
      Files.delete(path);
    } catch (DirectoryNotEmptyException e) {
      try (Stream<Path> children = Files.list(path)) {
        for (Path child : children.toList()) {
          delete(child);
        }
      }
      Files.delete(path);
    }
  }
}

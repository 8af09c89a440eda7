package org.panlens.cli.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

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
    removeAbandoned(parent);
    folder = Files.createTempDirectory(parent, PREFIX + ProcessHandle.current().pid() + "-");
  }

  /** Where to make the successor. */
  Path successor() {
    return folder.resolve("new");
  }

  /** Takes the target away; closing deletes it. */
  void retire() throws IOException {
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      Files.move(target, retired(), ATOMIC_MOVE);
    }
  }

  /** Puts the successor in the target's place, or leaves the target as it was. */
  void replace() throws IOException {
    retire();
    try {
      Files.move(successor(), target, ATOMIC_MOVE);
    } catch (IOException e) {
      if (Files.exists(retired(), NOFOLLOW_LINKS)) {
        Files.move(retired(), target, ATOMIC_MOVE);
      }
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }

  private Path retired() {
    return folder.resolve("old");
  }

  /** Removes what an interrupted run has left. */
  private static void removeAbandoned(Path parent) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path folder : folders) {
        String pid = folder.getFileName().toString().substring(PREFIX.length()).split("-", 2)[0];
        if (pid.matches("\\d{1,9}") && ProcessHandle.of(Long.parseLong(pid)).isEmpty()) {
          delete(folder);
        }
      }
    }
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}

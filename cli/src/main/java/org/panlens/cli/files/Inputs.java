package org.panlens.cli.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.FileKinds;

/** The audio files and videos that some names stand for. */
final class Inputs {
  /**
   * A file to work on.
   *
   * @param place its name within the folder of results
   */
  record Input(Path file, Path place) {}

  final List<Input> found = new ArrayList<>();

  /** An error for each folder that could not be read. */
  final List<String> failures = new ArrayList<>();

  private final Set<Path> realNames = new HashSet<>();
  private final Path results;

  /** One folder stands for what it holds. Several keep their names, or albums would be mixed. */
  Inputs(List<Path> names, Path results) {
    this.results = results;
    boolean severalFolders = names.stream().filter(Files::isDirectory).count() > 1;
    for (Path name : names) {
      if (Files.isDirectory(name)) {
        Path own = name.toAbsolutePath().normalize().getFileName();
        walk(name, severalFolders && own != null ? own : Path.of(""));
      } else if (!(FileNames.isCompanion(name) && Files.exists(name))) {
        add(new Input(name, Objects.requireNonNull(name.getFileName())));
      }
    }
  }

  /** Whether this names one of them, or the folder that one lies in. */
  boolean include(Path name) {
    Path real = realName(name);
    return realNames.contains(real)
        || (Files.isDirectory(real)
            && realNames.stream().anyMatch(input -> real.equals(input.getParent())));
  }

  private void add(Input input) {
    if (realNames.add(realName(input.file())) || Files.isSymbolicLink(input.file())) {
      found.add(input);
    }
  }

  /** With links followed, as far as the name exists. */
  static Path realName(Path name) {
    try {
      return name.toRealPath();
    } catch (IOException missing) {
      Path absolute = name.toAbsolutePath();
      Path parent = absolute.getParent();
      return parent == null
          ? absolute
          : realName(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  private void walk(Path folder, Path place) {
    List<Path> files = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            boolean passedOver = isHidden(inner) || FileNames.isSame(inner, results);
            return passedOver && !inner.equals(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (FileNames.isMedia(file) && !isHidden(file) && isFileOrBrokenLink(attributes)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
              failures.add(String.valueOf(Failures.cannotRead(file, failure).getMessage()));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      failures.add(String.valueOf(Failures.cannotRead(folder, e).getMessage()));
    }
    files.sort(Comparator.naturalOrder());
    files.forEach(file -> add(new Input(file, place.resolve(folder.relativize(file)))));
  }

  /** A broken link is taken so that it gets an error. A pipe would wait for ever. */
  private static boolean isFileOrBrokenLink(BasicFileAttributes attributes) {
    return FileKinds.isFile(attributes) || attributes.isSymbolicLink();
  }

  /** macOS's resource forks, waste bins and the like. A song's name may start with dots. */
  private static boolean isHidden(Path file) {
    return String.valueOf(file.getFileName())
        .matches("(?s)\\.(_|Trash|git$|AppleDouble|panlens-).*|__MACOSX");
  }
}

package org.panlens.cli.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.cli.terminal.Messages;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.Retry;
import picocli.CommandLine;

/** Installs and removes the two formats. Under Linux, hosts may be running them meanwhile. */
final class Installer {
  private Installer() {}

  static void install(Installation from, Installation to) {
    if (to.vst3().toString().contains(File.pathSeparator)) {
      String mark = File.pathSeparatorChar == ':' ? "colon" : "semicolon";
      throw new PanlensException("Java cannot run from a path with a " + mark + ": " + to.vst3());
    }
    requireClosed(to);
    try {
      List<Path> foreign = foreign(to);
      if (!foreign.isEmpty()) {
        throw new PanlensException(foreign.get(0) + " is not Panlens's; move it away first");
      }
      Path bundle = from.vst3().toRealPath();
      if (folderOf(to.vst3()).normalize().startsWith(bundle)) {
        throw new PanlensException("cannot install Panlens inside its own bundle, " + bundle);
      }
      try (Staging vst3 = new Staging(to.vst3());
          Staging clap = new Staging(to.clap())) {
        copy(bundle, vst3.successor());
        if (InstallFolders.CURRENT.linksClap()) {
          Files.createSymbolicLink(clap.successor(), linkToLibrary(to));
        } else {
          Files.copy(from.library(), clap.successor());
        }
        vst3.replace();
        clap.replace();
      }
    } catch (IOException e) {
      throw new PanlensException(
          "cannot install into " + folderOf(to.vst3()) + ": " + Failures.reason(e), e);
    }
  }

  /** Returns what it removed. */
  static List<Path> uninstall(Installation installation) throws IOException {
    requireClosed(installation);
    List<Path> ours = present(installation);
    ours.removeAll(foreign(installation));
    for (Path path : ours) {
      try (Staging staging = new Staging(path)) {
        staging.retire();
      } catch (IOException e) {
        throw new PanlensException("cannot remove " + path + ": " + Failures.reason(e), e);
      }
    }
    return ours;
  }

  /** Deletes the working folders of this run and earlier ones, and warns of those that stay. */
  static void cleanUp(Installation installation, CommandLine command) {
    Stream.of(installation.vst3(), installation.clap())
        .map(Installer::folderOf)
        .distinct()
        .flatMap(folder -> Staging.removeAbandoned(folder).stream())
        .forEach(left -> Messages.warn(command, "cannot delete " + left + ", which is not needed"));
  }

  /** A loaded library cannot be opened for writing, which shows it before anything has changed. */
  private static void requireClosed(Installation installation) {
    if (!InstallFolders.CURRENT.locksOpenFiles()) {
      return;
    }
    Path jvm = installation.java().resolveSibling("server/jvm.dll");
    for (Path file : List.of(installation.library(), installation.clap(), jvm)) {
      try {
        Files.newByteChannel(file, WRITE).close();
      } catch (NoSuchFileException e) {
        // Then it is not in use.
      } catch (AccessDeniedException e) {
        throw new PanlensException("only an administrator may change " + file, e);
      } catch (IOException e) {
        throw new PanlensException(
            file + " is in use; close every host, and run this from the unpacked archive", e);
      }
    }
  }

  /** What lies under the plugin's names but is something else. */
  static List<Path> foreign(Installation installation) throws IOException {
    List<Path> foreign = present(installation);
    if (Ownership.isOurBundle(installation.vst3())) {
      foreign.remove(installation.vst3());
    }
    if (Ownership.isOurClap(installation.clap())) {
      foreign.remove(installation.clap());
    }
    return foreign;
  }

  private static List<Path> present(Installation installation) {
    List<Path> paths = new ArrayList<>(List.of(installation.vst3(), installation.clap()));
    paths.removeIf(path -> !Files.exists(path, NOFOLLOW_LINKS));
    return paths;
  }

  /** Relative, so that it survives a move of the folder that holds both. */
  private static Path linkToLibrary(Installation to) throws IOException {
    Path bundle = folderOf(to.vst3()).toRealPath().resolve(to.vst3().getFileName());
    return folderOf(to.clap())
        .toRealPath()
        .relativize(bundle.resolve(InstallFolders.CURRENT.library()));
  }

  private static Path folderOf(Path path) {
    return Objects.requireNonNull(path.getParent());
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Path copy = to.resolve(from.relativize(path));
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
          Files.createDirectory(copy);
        } else {
          copyFile(path, copy);
        }
      }
    }
  }

  /**
   * The copy gets the owner and the access list of its new folder, which COPY_ATTRIBUTES would
   * replace by those of the download. Its time is kept: Java's class archives record the jars'.
   */
  private static void copyFile(Path from, Path to) throws IOException {
    Files.copy(from, to, NOFOLLOW_LINKS);
    if (!Files.isSymbolicLink(to)) {
      FileTime time = Files.getLastModifiedTime(from);
      Retry.whileInUse(() -> Files.setLastModifiedTime(to, time));
    }
  }
}

package org.panlens.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A file that appears whole or not at all. Write to {@link #path()}, a hidden neighbour of the
 * target, then {@link #commit()}. Closing it first, or an interrupt, leaves the target as it was.
 */
public final class PendingFile implements AutoCloseable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(PendingFile::discardAll));
  }

  private static boolean ending;

  private final Path named;
  private final Path target;
  private final Path temporary;

  public PendingFile(Path file) {
    named = file;
    try {
      target = replaceable(file);
      temporary = PartFiles.newIn(Objects.requireNonNull(target.getParent()));
      create(temporary);
    } catch (IOException e) {
      throw Failures.cannotWrite(file, e);
    }
  }

  /** Other threads run on while the program ends, and must not begin what nobody would remove. */
  private static synchronized void create(Path temporary) throws IOException {
    if (ending) {
      throw new IOException("interrupted");
    }
    Files.createFile(temporary);
    UNFINISHED.add(temporary);
  }

  private static synchronized void discardAll() {
    ending = true;
    UNFINISHED.forEach(PendingFile::discard);
  }

  /** Writes a small file in one step. */
  public static void write(Path file, byte[] bytes) {
    try (PendingFile pending = new PendingFile(file)) {
      Files.write(pending.path(), bytes);
      pending.commit();
    } catch (IOException e) {
      throw Failures.cannotWrite(file, e);
    }
  }

  public Path path() {
    return temporary;
  }

  /** Gives the finished file its name, and the permissions of the one that it replaces. */
  public void commit() {
    try {
      Retry.whileInUse(this::flushToDisk);
      keepPermissions();
      Retry.whileInUse(() -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
    } catch (IOException e) {
      throw Failures.cannotWrite(named, e);
    }
  }

  /** Without this, a power cut could leave the new name on an empty file. */
  private void flushToDisk() throws IOException {
    try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  @Override
  public void close() {
    discard(temporary);
  }

  /** Follows links. A rename would also replace a device or a read-only file, so refuses those. */
  private static Path replaceable(Path file) throws IOException {
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    }
    if (!FileKinds.isFile(file)) {
      String reason = Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file";
      throw new FileSystemException(file.toString(), null, reason);
    }
    if (!Files.isWritable(file)) {
      throw new FileSystemException(file.toString(), null, "it is read-only");
    }
    return file.toRealPath();
  }

  private void keepPermissions() {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
    } catch (IOException ignored) {
      // FAT and some network drives have none to keep.
    }
  }

  private static void discard(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException ignored) {
      // The failure that brought us here is the one to report.
    }
    UNFINISHED.remove(temporary);
  }
}

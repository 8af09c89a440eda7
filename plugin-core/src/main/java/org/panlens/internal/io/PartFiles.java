package org.panlens.internal.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panlens.internal.system.Folders;

/**
 * The names of unfinished files: {@code .panlens-COMPUTER-PROCESS-RANDOM.part}. A name says who is
 * writing the file, so that what a killed process has left can be told from work in progress.
 */
public final class PartFiles {
  /** Released versions wrote the random number alone. */
  private static final Pattern NAME =
      Pattern.compile("\\.panlens-(?:([0-9a-f]+)-([0-9]{1,10})-)?[0-9a-f]{1,16}\\.part");

  /** Only its age tells that another computer has given up a file on a shared drive. */
  private static final Duration LONGEST_PAUSE = Duration.ofDays(2);

  private static final String COMPUTER = Integer.toHexString(computerName().hashCode());
  private static final Set<Path> CLEANED = ConcurrentHashMap.newKeySet();

  private PartFiles() {}

  /** A new name in a folder. The first for each folder also has that cleaned. */
  static Path newIn(Path folder) {
    if (CLEANED.add(folder)) {
      deleteAbandoned(folder);
    }
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return folder.resolve(
        ".panlens-" + COMPUTER + "-" + ProcessHandle.current().pid() + "-" + random + ".part");
  }

  /** Deletes the unfinished files in a folder that no process will finish, as far as it may. */
  public static void deleteAbandoned(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        deleteIfAbandoned(file);
      }
    } catch (IOException | DirectoryIteratorException ignored) {
      // A folder that is missing or cannot be listed has nothing for us to delete.
    }
  }

  private static void deleteIfAbandoned(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    try {
      if (name.matches() && isAbandoned(file, name)) {
        Files.delete(file);
      }
    } catch (IOException ignored) {
      // It is another user's, or another process was quicker.
    }
  }

  private static boolean isAbandoned(Path file, Matcher name) throws IOException {
    if (name.group(1) == null) {
      return true;
    }
    return name.group(1).equals(COMPUTER)
        ? ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty()
        : Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now().minus(LONGEST_PAUSE));
  }

  /** {@code InetAddress} could wait for a name server. */
  private static String computerName() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname"));
    } catch (IOException notLinux) {
      return Folders.variable("COMPUTERNAME");
    }
  }
}

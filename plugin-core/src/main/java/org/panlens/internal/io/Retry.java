package org.panlens.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import org.panlens.internal.system.Platform;

/**
 * Repeats a step that fails while a file is open in another program. On Windows a virus scanner
 * holds each new file for a moment, and until it lets go the file cannot be renamed or deleted.
 */
public final class Retry {
  /** With pauses that double from 10 ms, these take about 5 s. */
  private static final int RETRIES_ON_WINDOWS = 9;

  private static final long FIRST_PAUSE_MILLIS = 10;

  /** Something that is done to files, and that may be repeated if it fails. */
  public interface Step {
    void run() throws IOException;
  }

  private Retry() {}

  public static void whileInUse(Step step) throws IOException {
    whileInUse(step, Platform.CURRENT == Platform.WINDOWS ? RETRIES_ON_WINDOWS : 0);
  }

  static void whileInUse(Step step, int retries) throws IOException {
    for (int failures = 0; ; failures++) {
      try {
        step.run();
        return;
      } catch (FileSystemException e) {
        if (failures == retries || !mayBeInUse(e) || !pause(FIRST_PAUSE_MILLIS << failures)) {
          throw e;
        }
      }
    }
  }

  /** A sharing violation has no subclass of its own, and an open file in a folder denies access. */
  private static boolean mayBeInUse(FileSystemException failure) {
    return failure.getClass() == FileSystemException.class
        || failure instanceof AccessDeniedException;
  }

  private static boolean pause(long millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}

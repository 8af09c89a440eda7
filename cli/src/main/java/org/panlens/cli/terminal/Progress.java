package org.panlens.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One line of progress on standard error, if that is a terminal and the work takes a while. */
public final class Progress implements AutoCloseable {
  private static final long FIRST_NANOS = 500_000_000;
  private static final long EVERY_NANOS = 100_000_000;
  private static final int BAR = 30;
  private static final String ERASE_LINE = "\r\033[K";

  private final String label;
  private final long totalFrames;
  private final int sampleRate;
  private final boolean onTerminal = errorIsTerminal();
  private long due = System.nanoTime() + FIRST_NANOS;
  private boolean shown;

  /** With a negative total, it shows the time done alone. */
  public Progress(String label, long totalFrames, int sampleRate) {
    this.label = label;
    this.totalFrames = totalFrames;
    this.sampleRate = sampleRate;
  }

  public void update(long frames) {
    if (!onTerminal || System.nanoTime() - due < 0) {
      return;
    }
    due = System.nanoTime() + EVERY_NANOS;
    shown = true;
    String line = label + " " + clock(frames);
    if (totalFrames > 0) {
      int filled = (int) Math.min(BAR, BAR * frames / totalFrames);
      line +=
          " of " + clock(totalFrames) + " [" + "#".repeat(filled) + " ".repeat(BAR - filled) + "]";
    }
    System.err.print(ERASE_LINE + line);
  }

  @Override
  public void close() {
    if (shown) {
      System.err.print(ERASE_LINE);
    }
  }

  private String clock(long frames) {
    long seconds = frames / sampleRate;
    return seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60;
  }

  /** {@link System#console()} speaks only of standard input and output, which may carry audio. */
  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }
}

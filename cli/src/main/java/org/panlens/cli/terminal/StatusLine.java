package org.panlens.cli.terminal;

/**
 * One line on standard error that is rewritten, if that is a terminal and the work takes a while.
 */
public final class StatusLine {
  private static final long FIRST_NANOS = 500_000_000;
  private static final long EVERY_NANOS = 100_000_000;
  private static final int BAR = 30;
  private static final String ERASE_LINE = "\r\033[K";

  private final boolean onTerminal = Terminal.showsErrors();
  private long due = System.nanoTime() + FIRST_NANOS;
  private boolean shown;

  /** With a blank before it. */
  public static String bar(double share) {
    int filled = (int) Math.min(BAR, BAR * share);
    return " [" + "#".repeat(filled) + " ".repeat(BAR - filled) + "]";
  }

  public boolean isDue() {
    return onTerminal && System.nanoTime() - due >= 0;
  }

  public void show(String text) {
    due = System.nanoTime() + EVERY_NANOS;
    shown = true;
    System.err.print(ERASE_LINE + text);
  }

  public void erase() {
    if (shown) {
      shown = false;
      System.err.print(ERASE_LINE);
    }
  }
}

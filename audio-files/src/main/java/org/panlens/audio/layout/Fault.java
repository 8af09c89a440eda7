package org.panlens.audio.layout;

/**
 * Something wrong with a file that can still be read.
 *
 * @param text what follows the file's name in a warning
 * @param leavesUnread whether the file may hold sound that is not read
 */
public record Fault(String text, boolean leavesUnread) {
  public static final Fault CUT_SHORT =
      new Fault("is shorter than its header says; what it holds was read", false);

  static final Fault BREAKS_OFF = new Fault("is cut short; what it holds was read", false);

  public static Fault unread(long bytes) {
    return new Fault(
        "has " + bytes + " bytes after the end of its sound, which were not read", true);
  }

  static Fault skipped(long bytes) {
    return new Fault("is damaged: " + bytes + " bytes in it were passed over", true);
  }
}

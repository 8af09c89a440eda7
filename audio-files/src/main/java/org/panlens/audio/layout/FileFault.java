package org.panlens.audio.layout;

/**
 * Something wrong with a file that can still be read.
 *
 * @param text what follows the file's name in a warning
 * @param mayLoseSound whether the file may hold sound that is not read
 */
public record FileFault(String text, boolean mayLoseSound) {
  public static final FileFault CUT_SHORT =
      new FileFault("is shorter than its header says; what it holds was read", false);

  static final FileFault ENDS_MID_STREAM =
      new FileFault("is cut short; what it holds was read", false);

  public static FileFault unread(long bytes) {
    return new FileFault(
        "has " + bytes + " bytes after the end of its sound, which were not read", true);
  }

  static FileFault skipped(long bytes) {
    return new FileFault("is damaged: " + bytes + " bytes in it were passed over", true);
  }
}

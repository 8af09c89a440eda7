package org.panlens.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Whether a person is there. {@link System#console()} asks of standard output, which may carry
 * audio.
 */
public final class Terminal {
  private Terminal() {}

  public static boolean showsErrors() {
    return isOn(2);
  }

  /** Whether a question would be seen, and could be answered. */
  public static boolean canAsk() {
    return isOn(0) && showsErrors();
  }

  private static boolean isOn(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }
}

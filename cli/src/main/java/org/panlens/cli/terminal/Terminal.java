package org.panlens.cli.terminal;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.panlens.internal.system.Platform;

/**
 * Whether a person is there. {@link System#console()} asks of standard output, which may carry
 * audio.
 */
public final class Terminal {
  // Of Windows: STD_INPUT_HANDLE, and ENABLE_VIRTUAL_TERMINAL_PROCESSING.
  private static final int INPUT_HANDLE = -10;
  private static final int ESCAPE_SEQUENCES = 4;

  private Terminal() {}

  public static boolean showsErrors() {
    return isOn(2);
  }

  /** Whether a question would be seen, and could be answered. */
  public static boolean canAsk() {
    return isOn(0) && showsErrors();
  }

  private static boolean isOn(int descriptor) {
    return switch (Platform.CURRENT) {
      case LINUX -> isDevice(descriptor);
      case WINDOWS -> isConsole(descriptor);
    };
  }

  /** A console for errors must also take escape sequences, which it does once it is told to. */
  private static boolean isConsole(int descriptor) {
    NativeLibrary kernel = NativeLibrary.getInstance("kernel32");
    long handle =
        kernel.getFunction("GetStdHandle").invokeLong(new Object[] {INPUT_HANDLE - descriptor});
    int[] mode = new int[1];
    if (kernel.getFunction("GetConsoleMode").invokeInt(new Object[] {handle, mode}) == 0) {
      return false;
    }
    Object[] wanted = {handle, mode[0] | ESCAPE_SEQUENCES};
    return descriptor == 0 || kernel.getFunction("SetConsoleMode").invokeInt(wanted) != 0;
  }

  private static boolean isDevice(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }
}

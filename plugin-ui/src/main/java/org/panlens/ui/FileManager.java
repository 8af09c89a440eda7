package org.panlens.ui;

import java.io.IOException;
import java.nio.file.Path;
import org.panlens.PanlensException;
import org.panlens.internal.system.Platform;

/** The desktop's file manager. */
final class FileManager {
  private FileManager() {}

  /** Opens a folder in it, and does not wait. */
  static void show(Path folder) {
    String program =
        switch (Platform.CURRENT) {
          case LINUX -> "xdg-open";
          case WINDOWS -> "explorer.exe";
        };
    try {
      new ProcessBuilder(program, folder.toAbsolutePath().toString())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      throw new PanlensException("cannot start " + program + " to show " + folder, e);
    }
  }
}

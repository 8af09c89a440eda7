package org.panlens.audio.layout;

import java.io.File;
import java.nio.file.Path;

/** Working copies in the system's temporary folder. */
public final class TemporaryFiles {
  private TemporaryFiles() {}

  /** Never fails: a virus scanner that holds the file must not cost the user a finished render. */
  public static void delete(Path path) {
    File file = path.toFile();
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }
}

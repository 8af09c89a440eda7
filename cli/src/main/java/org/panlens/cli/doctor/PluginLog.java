package org.panlens.cli.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import org.panlens.internal.system.Folders;

/** The file in which the plugin notes what its engine and its editor do. */
record PluginLog(Path file) {
  static PluginLog standard() {
    return new PluginLog(Folders.standard().logs().resolve("plugin.log"));
  }

  String hint() {
    return "The end of " + file + " names the cause.";
  }

  /** Call this after the plugin has run. */
  Finding check() {
    return Files.isWritable(file)
        ? Finding.ok("the log is " + file)
        : Finding.note("the plugin cannot write its log, " + file, "Make that folder writable.");
  }
}

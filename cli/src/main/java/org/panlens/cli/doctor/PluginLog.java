package org.panlens.cli.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import org.panlens.cli.install.Installation;

/** The file in which the plugin notes what its engine and its editor do. */
record PluginLog(Path file) {
  static PluginLog standard() {
    String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
    Path folder =
        state.startsWith("/") ? Path.of(state) : Installation.home().resolve(".local/state");
    return new PluginLog(folder.resolve("panlens/plugin.log"));
  }

  String hint() {
    return "The end of " + file + " names the cause.";
  }

  /** Call this after the plugin has run. */
  Finding check() {
    return Files.isWritable(file)
        ? Finding.ok("the log is " + file)
        : Finding.note(
            "the plugin cannot write its log, " + file,
            "Make that folder writable, or point XDG_STATE_HOME at one that is.");
  }
}

package org.panlens.cli.doctor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.panlens.PanlensException;
import org.panlens.cli.install.Installation;
import org.panlens.ui.window.GraphicsProbe;

/** Whether the installed editor could open on this display. The sound does not depend on it. */
final class EditorCheck {
  private EditorCheck() {}

  static Finding of(Installation installed, SystemChecks system) {
    return system.missingScreen().orElseGet(() -> probe(installed, system));
  }

  private static Finding probe(Installation installed, SystemChecks system) {
    Path resources = installed.resources();
    List<String> probe =
        List.of(
            installed.java().toString(),
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xmx64m",
            "-XX:CompressedClassSpaceSize=32m",
            "-XX:+SuppressFatalErrorMessage",
            "-Dorg.lwjgl.librarypath=" + resources.resolve("native"),
            "-cp",
            resources + "/lib/*",
            GraphicsProbe.class.getName());
    try {
      String output = Program.run(probe, Map.of()).orThrow();
      // Drivers print warnings before it.
      String renderer = output.substring(output.lastIndexOf('\n') + 1);
      return Finding.ok("the editor can draw, with " + renderer);
    } catch (IOException | PanlensException e) {
      return Finding.note("the editor could not open: " + e.getMessage(), system.graphicsAdvice());
    }
  }
}

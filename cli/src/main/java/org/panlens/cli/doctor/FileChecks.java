package org.panlens.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.cli.install.Installation;
import org.panlens.internal.io.FileKinds;

/** Whether the installed files are there, are those of the running copy, and can be run. */
record FileChecks(Installation installed, Installation running, String reinstall) {
  Finding bundle() throws IOException {
    Path bundle = installed.vst3();
    if (!Files.isDirectory(bundle)) {
      return Finding.fault("Panlens is not installed at " + bundle, reinstall);
    }
    List<Path> files;
    try (Stream<Path> paths = Files.walk(running.vst3())) {
      files = paths.filter(FileKinds::isFile).map(running.vst3()::relativize).sorted().toList();
    }
    for (Path file : files) {
      Path copy = bundle.resolve(file);
      if (!Files.isReadable(copy) || Files.mismatch(copy, running.vst3().resolve(file)) >= 0) {
        return Finding.note(
            bundle + " is damaged or of another version: it differs in " + file, reinstall);
      }
    }
    return Finding.ok("installed at " + bundle);
  }

  Finding runtime() {
    Path java = installed.java();
    if (!Files.exists(java)) {
      return Finding.fault("the plugin's Java runtime is missing: " + java, reinstall);
    }
    if (!Files.isExecutable(java)) {
      return Finding.fault(
          java + " may not be run",
          reinstall + " If its disk is mounted noexec, choose another with --to DIR.");
    }
    try {
      Program.run(
              List.of(
                  java.toString(),
                  "-Xmx64m",
                  "-XX:CompressedClassSpaceSize=32m",
                  "-XX:+UseSerialGC",
                  "-version"),
              Map.of())
          .orThrow();
      return Finding.ok("the plugin's Java runtime starts");
    } catch (IOException | PanlensException e) {
      return Finding.fault(
          "the plugin's Java runtime does not start: " + e.getMessage(), reinstall);
    }
  }
}

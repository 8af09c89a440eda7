package org.panlens.bench.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a process holds, as Linux reports it. */
record Footprint(long descriptors, long threads, long children, long kilobytes) {

  static Footprint of(ProcessHandle process) throws IOException {
    Path folder = Path.of("/proc/" + process.pid());
    String resident =
        Files.readAllLines(folder.resolve("status")).stream()
            .filter(line -> line.startsWith("VmRSS"))
            .findFirst()
            .orElseThrow();
    return new Footprint(
        count(folder.resolve("fd")),
        count(folder.resolve("task")),
        process.children().count(),
        Long.parseLong(resident.replaceAll("\\D", "")));
  }

  static double processorSeconds(ProcessHandle process) {
    return process.info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }

  private static long count(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.count();
    }
  }
}

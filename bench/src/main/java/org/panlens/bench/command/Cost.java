package org.panlens.bench.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a whole command took, by GNU time.
 *
 * @param elapsed by the clock
 * @param seconds the user and system time of all its threads
 * @param megabytes its peak resident size
 */
public record Cost(double elapsed, double seconds, double megabytes) {
  /** Runs the command. */
  public static Cost of(List<String> command) throws IOException {
    Path report = Files.createTempFile("panlens-time", "");
    try {
      List<String> timed = new ArrayList<>(List.of("time", "-f", "%e %U %S %M", "-o", "" + report));
      timed.addAll(command);
      Tool.run(timed);
      double[] fields =
          Arrays.stream(Files.readString(report).strip().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      return new Cost(fields[0], fields[1] + fields[2], fields[3] / 1024);
    } finally {
      Files.delete(report);
    }
  }
}

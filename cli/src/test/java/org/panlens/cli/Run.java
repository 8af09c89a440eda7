package org.panlens.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command, in this process. */
public record Run(int status, String out, String err) {
  public static Run panlens(Object... words) {
    String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine(args)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(args);
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs a command line, in which {@code @NAME} is a file in the folder. */
  public static Run in(Path folder, String line) {
    return panlens(
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  /** The words that start the command in a process of its own. */
  public static List<String> commandFor(Object... words) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> start =
        Stream.of(
            java,
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return Stream.concat(start, Stream.of(words).map(Object::toString)).toList();
  }
}

package org.panlens.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.panlens.PanlensException;

/** Runs another program to its end. */
public final class Program {
  private static final Duration TIMEOUT = Duration.ofMinutes(3);

  private Program() {}

  /** What a program wrote to either stream, and how it ended. */
  public record Result(int status, String output) {
    /** The output of a success; a failure is thrown, with its first line as the cause. */
    public String orThrow() {
      if (status != 0) {
        throw new PanlensException(output.lines().findFirst().orElse("exit status " + status));
      }
      return output;
    }
  }

  /** The environment is this process's, with {@code variables} on top. */
  public static Result run(List<String> command, Map<String, String> variables) throws IOException {
    Path output = Files.createTempFile("panlens", ".txt");
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.redirectErrorStream(true).redirectOutput(output.toFile());
      builder.environment().putAll(variables);
      int status = await(builder.start(), command.get(0));
      return new Result(status, new String(Files.readAllBytes(output), UTF_8).strip());
    } finally {
      if (!output.toFile().delete()) { // Windows may not have closed it yet
        output.toFile().deleteOnExit();
      }
    }
  }

  private static int await(Process process, String name) throws IOException {
    try {
      process.getOutputStream().close();
      if (process.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
        return process.exitValue();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
    }
    throw new PanlensException(name + " did not finish");
  }
}

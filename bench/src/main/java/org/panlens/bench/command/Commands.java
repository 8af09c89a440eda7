package org.panlens.bench.command;

import java.io.IOException;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;
import picocli.CommandLine;

/** Runs a picocli command so that a failure with a known cause is one line. */
public final class Commands {
  private Commands() {}

  /** Returns the exit status. */
  public static int run(Object command, String... args) {
    return new CommandLine(command)
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> {
              if (failure instanceof IOException e) {
                line.getErr().println(e.getMessage() + ": " + Failures.reason(e));
              } else if (failure instanceof PanlensException) {
                line.getErr().println(failure.getMessage());
              } else {
                throw failure;
              }
              return CommandLine.ExitCode.SOFTWARE;
            })
        .execute(args);
  }
}

package org.panlens.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;
import org.panlens.internal.text.Typed;
import picocli.CommandLine;

/** Errors and warnings: one line each, on standard error. */
public final class Messages {
  private Messages() {}

  public static void error(CommandLine command, String message) {
    command.getErr().println("panlens: " + Typed.oneLine(message));
    command.getErr().flush();
  }

  public static void warn(CommandLine command, String message) {
    error(command, "warning: " + message);
  }

  public static void trace(CommandLine command, Throwable failure) {
    if (System.getenv("PANLENS_DEBUG") != null) {
      failure.printStackTrace(command.getErr());
    }
  }

  public static String describe(Throwable failure) {
    if (failure instanceof PanlensException || failure instanceof InvalidPathException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (failure instanceof IOException e) {
      return (e instanceof FileSystemException on ? on.getFile() + ": " : "") + Failures.reason(e);
    }
    return "internal error: " + failure + " (PANLENS_DEBUG=1 shows where)";
  }
}

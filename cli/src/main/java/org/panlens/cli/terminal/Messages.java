package org.panlens.cli.terminal;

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
}

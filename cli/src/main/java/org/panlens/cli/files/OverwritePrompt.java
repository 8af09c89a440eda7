package org.panlens.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.panlens.PanlensException;
import org.panlens.audio.StandardStreams;
import org.panlens.cli.terminal.Terminal;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.FileKinds;
import org.panlens.internal.text.Typed;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Asks a person before files are replaced, as a mixin. A wildcard easily names one by mistake. */
public final class OverwritePrompt {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = {"-y", "--yes"},
      description = "Replaces files without asking. Only a terminal is ever asked.")
  private boolean yes;

  /** Returns if these files may be written. */
  public void confirm(List<Path> outputs) {
    List<Path> existing =
        outputs.stream().filter(f -> !StandardStreams.namedBy(f) && FileKinds.isFile(f)).toList();
    if (yes || existing.isEmpty() || !Terminal.canAsk()) {
      return;
    }
    String others = existing.size() > 1 ? " and " + (existing.size() - 1) + " more" : "";
    String files = Typed.oneLine(existing.get(0) + others);
    PrintWriter terminal = command.commandLine().getErr();
    terminal.print("panlens: replace " + files + "? [y/N] ");
    terminal.flush();
    if (!answer().matches("y(es)?")) {
      boolean many = command.findOption("--skip-existing") != null;
      throw new PanlensException(
          files
              + " left as before"
              + (many ? "; for several files use --to DIR, with --skip-existing to go on" : ""));
    }
  }

  private static String answer() {
    try {
      String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
      return line == null ? "" : Typed.fold(line);
    } catch (IOException e) {
      throw Failures.cannotRead("the terminal", e);
    }
  }
}

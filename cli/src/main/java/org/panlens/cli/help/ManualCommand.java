package org.panlens.cli.help;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code panlens manual}. picocli's own generator gives AsciiDoc, which man cannot show. */
@Command(
    name = "manual",
    description = "Prints the manual page.",
    footer = {"", "Example:", "  panlens manual | man -l -"})
public final class ManualCommand implements Runnable {
  @Spec private CommandSpec spec;

  private final StringBuilder page = new StringBuilder();

  @Override
  public void run() {
    CommandSpec root = spec.root();
    page.append(".TH PANLENS 1 \"\" \"%s\"\n".formatted(String.join(" ", root.version())));
    page.append(".SH NAME\npanlens \\- ").append(roff(root.usageMessage().description()));
    page.append(".SH SYNOPSIS\n.B panlens\n.I COMMAND\n.RI [ OPTIONS ]\n.SH DESCRIPTION\n");
    page.append(roff("Exit status is 0, 1 for a failure and 2 for wrong usage."));
    verbatim(root.usageMessage().footer());
    root.subcommands().values().forEach(this::describe);
    PrintWriter out = spec.commandLine().getOut();
    out.print(page);
    out.flush();
  }

  private void describe(CommandLine line) {
    CommandSpec command = line.getCommandSpec();
    page.append(".SH ").append(command.name().toUpperCase(Locale.ROOT)).append('\n');
    page.append(roff(command.usageMessage().description()));
    verbatim(
        new CommandLine.Help(
                command, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .synopsis(0));
    for (ArgSpec argument : command.positionalParameters()) {
      item(argument.paramLabel(), argument);
    }
    for (OptionSpec option : command.options()) {
      if (!option.usageHelp() && !option.versionHelp()) {
        String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
        item(String.join(", ", option.names()) + value, option);
      }
    }
    verbatim(command.usageMessage().footer());
  }

  private void item(String name, ArgSpec argument) {
    page.append(".TP\n.B ").append(roff(name)).append(roff(argument.description()));
  }

  private void verbatim(String... lines) {
    String text = String.join("\n", lines).strip();
    if (!text.isEmpty()) {
      page.append(".PP\n.nf\n").append(roff(text)).append(".fi\n");
    }
  }

  /** A line that starts with a dot or a quote would be a request. */
  private static String roff(String... lines) {
    StringBuilder text = new StringBuilder();
    Stream.of(lines)
        .flatMap(String::lines)
        .map(line -> line.replace("\\", "\\e").replace("-", "\\-").replaceFirst("^[.']", "\\\\&$0"))
        .forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }
}

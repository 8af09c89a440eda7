package org.panlens.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.panlens.PanlensException;
import org.panlens.cli.analyze.AnalyzeCommand;
import org.panlens.cli.demo.DemoCommand;
import org.panlens.cli.doctor.DoctorCommand;
import org.panlens.cli.install.InstallCommand;
import org.panlens.cli.install.UninstallCommand;
import org.panlens.cli.pack.PackCommand;
import org.panlens.cli.pack.UnpackCommand;
import org.panlens.cli.play.PlayCommand;
import org.panlens.cli.presets.PresetsCommand;
import org.panlens.cli.render.RenderCommand;
import org.panlens.cli.terminal.Arguments;
import org.panlens.cli.terminal.Messages;
import org.panlens.internal.text.Typed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit status is 0, 1 for a failure and 2 for wrong usage. */
@Command(
    name = "panlens",
    description = "See where each sound of a stereo mix sits; turn it up or down, solo or move it.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          InstallCommand.class,
          UninstallCommand.class,
          DoctorCommand.class,
          PresetsCommand.class,
          RenderCommand.class,
          AnalyzeCommand.class,
          PlayCommand.class,
          PackCommand.class,
          UnpackCommand.class);

  private Main() {}

  public static void main(String[] given) {
    String[] args = Arguments.recover(given);
    System.exit(commandLine(args).execute(args));
  }

  /** The parser for these arguments. To start sooner, it knows only the command that they name. */
  public static CommandLine commandLine(String... args) {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    COMMANDS.forEach(type -> commands.put(type.getAnnotation(Command.class).name(), type));
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(List.of(args[0]));
    }
    CommandLine line = new CommandLine(new Main());
    commands.values().forEach(line::addSubcommand);
    return line.setExpandAtFiles(false)
        .registerConverter(Path.class, Arguments::path)
        .setParameterExceptionHandler((wrong, given) -> wrongUsage(wrong))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, command));
  }

  private static int wrongUsage(ParameterException wrong) {
    CommandLine command = wrong.getCommandLine();
    String message = String.valueOf(wrong.getMessage());
    if (wrong instanceof UnmatchedArgumentException unmatched && command.getParent() == null) {
      String word = unmatched.getUnmatched().get(0);
      String nearest = Typed.nearest(word, List.copyOf(command.getSubcommands().keySet()));
      message = "unknown command " + Typed.quote(word) + "; the nearest is " + nearest;
    }
    String help = " (see '" + command.getCommandSpec().qualifiedName() + " --help')";
    Messages.error(command, message + (wrong.getCause() instanceof PanlensException ? "" : help));
    return ExitCode.USAGE;
  }

  private static int failed(Exception failure, CommandLine command) {
    Messages.error(command, Messages.describe(failure));
    Messages.trace(command, failure);
    return ExitCode.SOFTWARE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Panlens " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}

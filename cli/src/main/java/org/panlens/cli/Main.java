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
import org.panlens.cli.help.CompletionCommand;
import org.panlens.cli.help.ManualCommand;
import org.panlens.cli.install.InstallCommand;
import org.panlens.cli.install.UninstallCommand;
import org.panlens.cli.pack.PackCommand;
import org.panlens.cli.pack.UnpackCommand;
import org.panlens.cli.play.PlayCommand;
import org.panlens.cli.presets.PresetsCommand;
import org.panlens.cli.render.RenderCommand;
import org.panlens.cli.split.SplitCommand;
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
          SplitCommand.class,
          AnalyzeCommand.class,
          PlayCommand.class,
          PackCommand.class,
          UnpackCommand.class,
          CompletionCommand.class,
          ManualCommand.class);

  private static final String EXAMPLES =
      """

      Karaoke of a folder; four stems as files; a clearer voice in a video:
        panlens render album --to karaoke --preset karaoke
        panlens split song.mp3 --to parts --stems
        panlens render film.mp4 clear.mp4 --preset dialogue-lift
      Find a guitar, and move it from left to right:
        panlens analyze song.wav
        panlens render song.wav out.wav --method focus --position L60 --place R60

      The default method, sigmoid, suits a few dB up or down. To move, solo or mute a
      source at a position, use --method focus. 'panlens COMMAND --help' has more.""";

  private static final List<String> ABOUT_ALL = List.of("completion", "manual");

  private Main() {}

  public static void main(String[] given) {
    String[] args = Arguments.recover(given);
    System.exit(commandLine(args).execute(args));
  }

  /** The parser for these arguments. To start sooner, it knows only the command that they name. */
  public static CommandLine commandLine(String... args) {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    COMMANDS.forEach(type -> commands.put(type.getAnnotation(Command.class).name(), type));
    if (args.length > 0 && commands.containsKey(args[0]) && !ABOUT_ALL.contains(args[0])) {
      commands.keySet().retainAll(List.of(args[0]));
    }
    CommandLine line = new CommandLine(new Main());
    commands.values().forEach(line::addSubcommand);
    // Set last, or each command would inherit it.
    line.getCommandSpec().usageMessage().footer(EXAMPLES);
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

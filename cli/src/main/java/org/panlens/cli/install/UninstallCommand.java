package org.panlens.cli.install;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.panlens.cli.terminal.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code panlens uninstall}. */
@Command(name = "uninstall", description = "Removes the installed plugin. Your presets stay.")
public final class UninstallCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--from", paramLabel = "DIR", description = "The folder given to install --to.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    Installation target = Installation.in(folder);
    for (Path path : Installer.foreign(target)) {
      Messages.warn(spec.commandLine(), path + " is not Panlens's, so it stays");
    }
    List<Path> removed = Installer.uninstall(target);
    Installer.cleanUp(target, spec.commandLine());
    PrintWriter out = spec.commandLine().getOut();
    removed.forEach(path -> out.println("Removed " + path));
    if (removed.isEmpty()) {
      out.println("Panlens is not installed at " + target.vst3() + " or " + target.clap());
    }
    return ExitCode.OK;
  }
}

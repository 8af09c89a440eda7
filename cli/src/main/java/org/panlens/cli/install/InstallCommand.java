package org.panlens.cli.install;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code panlens install}. */
@Command(
    name = "install",
    description = "Installs the plugin into the standard VST3 and CLAP folders.")
public final class InstallCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(names = "--to", paramLabel = "DIR", description = "Put both formats in this folder.")
  private @Nullable Path folder;

  @Override
  public void run() {
    Installation target = Installation.in(folder);
    Installer.install(Installation.running(), target);
    Installer.cleanUp(target, spec.commandLine());
    PrintWriter out = spec.commandLine().getOut();
    out.println("Installed " + target.vst3());
    out.println("Installed " + target.clap());
    out.println("Rescan plugins in your host; restart it if it has Panlens open.");
  }
}

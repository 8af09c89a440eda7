package org.panlens.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.cli.install.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code panlens doctor}. */
@Command(
    name = "doctor",
    description = "Passes audio through the installed plugin, and says what is wrong.")
public final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--in", paramLabel = "DIR", description = "The folder given to install --to.")
  private @Nullable Path folder;

  private final SystemChecks system = SystemChecks.current();
  private final List<Finding> findings = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    checkPlugin(Installation.in(folder), Installation.running());
    system.all().forEach(this::report);
    for (Finding finding : findings) {
      if (finding.isFault()) {
        throw new PanlensException(finding.fact());
      }
    }
    spec.commandLine().getOut().println("\nPanlens works.");
    return ExitCode.OK;
  }

  /** Each step needs the one before, so the first fault is the cause. */
  private void checkPlugin(Installation installed, Installation running) throws IOException {
    boolean same =
        Files.exists(installed.vst3()) && Files.isSameFile(installed.vst3(), running.vst3());
    String reinstall =
        "Run 'panlens install"
            + (folder == null ? "'" : " --to " + folder + "'")
            + (same ? " from a freshly unpacked archive." : ".");
    FileChecks files = new FileChecks(installed, running, reinstall);
    if (!report(files.bundle()) || !report(files.runtime())) {
      return;
    }
    PluginLog log = PluginLog.standard();
    try (SoundChecks sound = new SoundChecks(installed, running, reinstall, log)) {
      boolean ran = report(sound.vst3());
      report(sound.clap());
      if (ran) {
        report(log.check());
      }
    }
    report(NetworkCheck.of(installed, reinstall));
    report(EditorCheck.of(installed, system));
  }

  /** False for a fault. */
  private boolean report(Finding finding) {
    findings.add(finding);
    spec.commandLine().getOut().println(finding.text());
    return !finding.isFault();
  }
}

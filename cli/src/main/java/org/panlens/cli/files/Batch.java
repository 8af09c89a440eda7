package org.panlens.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.StandardStreams;
import org.panlens.cli.terminal.Messages;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.PartFiles;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Gives each of many files its place in a folder of results, as a mixin. */
public final class Batch {
  record Job(Path input, Path result) {}

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--to",
      paramLabel = "DIR",
      description =
          "Gets the results, under the inputs' names and subfolders. It is made if need be.")
  private @Nullable Path folder;

  @Option(
      names = "--skip-existing",
      description = "Passes over an input whose result is in DIR, to resume a run.")
  private boolean skipExisting;

  private int failed;
  private int skipped;

  public boolean isAskedFor() {
    return folder != null || skipExisting;
  }

  public static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw Failures.cannotWrite(folder, e);
    }
  }

  /** Works on all that the names stand for, and gives the exit status. */
  public int run(List<Path> names, String label, OverwritePrompt overwrite, BatchWork work) {
    CommandLine command = spec.commandLine();
    Path to = folder;
    if (to == null) {
      throw new ParameterException(command, "name a folder for the results with --to DIR");
    }
    if (names.stream().anyMatch(StandardStreams::namedBy)) {
      throw new ParameterException(command, "--to keeps the inputs' names, so it cannot take -");
    }
    Inputs inputs = new Inputs(names, to);
    inputs.failures.forEach(this::fail);
    if (inputs.found.isEmpty()) {
      throw new PanlensException("found no audio file or video in " + names.get(0));
    }
    ResultNames naming = new ResultNames(inputs, to, work);
    Map<Inputs.Input, Path> results = naming.assign(skipExisting);
    List<Job> jobs = plan(results, naming);
    overwrite.confirm(jobs.stream().flatMap(job -> replacedBy(job.result(), work)).toList());
    // Even where nothing is left to write, a killed run may have left unfinished files.
    results.values().stream()
        .flatMap(result -> work.files(result).stream())
        .map(file -> file.toAbsolutePath().getParent())
        .distinct()
        .forEach(PartFiles::deleteAbandoned);
    if (!jobs.isEmpty()) {
      makeFolder(to);
    }
    List<Path> files = results.keySet().stream().map(Inputs.Input::file).toList();
    Neighbours neighbours = new Neighbours(files, work.readOptions());
    int done = new Workers(command, label, jobs, neighbours, work).run();
    failed += jobs.size() - done;
    command
        .getOut()
        .println(
            "%d done in %s".formatted(done, to)
                + (skipped > 0 ? ", " + skipped + " already there" : "")
                + (failed > 0 ? ", " + failed + " failed" : ""));
    command.getOut().flush();
    return failed > 0 ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private List<Job> plan(Map<Inputs.Input, Path> results, ResultNames naming) {
    List<Job> jobs = new ArrayList<>();
    results.forEach(
        (input, result) -> {
          if (skipExisting && naming.isDone(result)) {
            skipped++;
          } else if (naming.wouldReplaceInput(result)) {
            fail(
                "%s is left out: %s would replace an input; choose another folder"
                    .formatted(input.file(), result));
          } else {
            jobs.add(new Job(input.file(), result));
            if (!result.equals(naming.usual(input))) {
              Messages.warn(
                  spec.commandLine(),
                  input.file() + " becomes " + result + ", as another input has its name");
            }
          }
        });
    return jobs;
  }

  private static Stream<Path> replacedBy(Path result, BatchWork work) {
    List<Path> written = work.files(result);
    return work.earlierFiles(result).stream()
        .filter(file -> written.contains(file) || written.contains(file.getParent()));
  }

  private void fail(String message) {
    failed++;
    Messages.error(spec.commandLine(), message);
  }
}

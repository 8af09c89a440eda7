package org.panlens.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.StandardStreams;
import org.panlens.cli.terminal.Messages;
import org.panlens.internal.io.Failures;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Gives each of many files its place in a folder of results, as a mixin. */
public final class Batch {
  /** What a command does with each file. */
  public interface Work {
    /** What the result's name has in place of the input's dot and extension. */
    String ending(Path input);

    /** The files of a result, and folders that it fills. It is whole if they all exist. */
    List<Path> files(Path result);

    /** Called on several threads at once. */
    void run(Path input, Path result, Reporter reporter);
  }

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
  public int run(List<Path> names, String label, Replacing replacing, Work work) {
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
    List<Job> jobs = plan(inputs, to, work);
    replacing.confirm(jobs.stream().flatMap(job -> work.files(job.result()).stream()).toList());
    if (!jobs.isEmpty()) {
      makeFolder(to);
    }
    int done = new Workers(command, label, jobs, work).run();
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

  private List<Job> plan(Inputs inputs, Path to, Work work) {
    List<Job> jobs = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Inputs.Input input : inputs.found) {
      Path place = to.resolve(input.place());
      String ending = work.ending(input.file());
      Path usual = FileNames.withEnding(place, ending);
      Path result = usual;
      boolean replacesInput = work.files(usual).stream().anyMatch(inputs::include);
      for (int copy = 2; !replacesInput && !taken.add(keyOf(result)); copy++) {
        result = FileNames.withEnding(place, " (" + copy + ")" + ending);
        replacesInput = work.files(result).stream().anyMatch(inputs::include);
      }
      if (skipExisting && work.files(result).stream().allMatch(Files::exists)) {
        skipped++;
      } else if (replacesInput) {
        fail(
            input.file()
                + " is left out: "
                + result
                + " would replace an input; choose another folder");
      } else {
        jobs.add(new Job(input.file(), result));
        if (!result.equals(usual)) {
          Messages.warn(
              spec.commandLine(),
              input.file() + " becomes " + result + ", as another input has its name");
        }
      }
    }
    return jobs;
  }

  /** Many drives do not tell upper case from lower. An address has all of a name's bytes. */
  private static String keyOf(Path result) {
    Path real = Inputs.realName(result);
    String name = real.toString().indexOf(0xFFFD) < 0 ? real.toString() : real.toUri().toString();
    return name.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
  }

  private void fail(String message) {
    failed++;
    Messages.error(spec.commandLine(), message);
  }
}

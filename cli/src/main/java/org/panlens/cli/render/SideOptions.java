package org.panlens.cli.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.text.Typed;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.side.SideFile;
import org.panlens.side.Stem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of the Informed method, as a mixin beside {@link SettingsOptions}. */
public final class SideOptions {
  private static final double SECONDS_A_DAY = 86_400;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--side",
      paramLabel = "FILE",
      description = "The song's side file. It chooses the Informed method.")
  private @Nullable Path path;

  @Option(
      names = "--stem",
      paramLabel = "NAME",
      description = "Zone 1 takes this stem of the side file, given by name or number.")
  private @Nullable String stem;

  @Option(
      names = "--offset",
      paramLabel = "SECONDS",
      description = "Where in the input the side file's song starts.")
  private double offset;

  private @Nullable SideFile file;

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  public Optional<SideFile> file() {
    if (file == null && path != null) {
      file = SideFile.read(path);
    }
    return Optional.ofNullable(file);
  }

  /** In seconds. */
  public double offset() {
    return offset;
  }

  /** The settings with the method and the stem that these options choose. */
  Settings applyTo(Settings start) {
    if (!(Math.abs(offset) <= SECONDS_A_DAY)) {
      throw wrongUsage("--offset takes seconds, up to a day either way");
    }
    Optional<SideFile> side = file();
    if (side.isEmpty()) {
      if (stem != null || offset != 0) {
        throw wrongUsage("--stem and --offset need --side FILE");
      }
      return start;
    }
    if (start.method() != Method.INFORMED
        && command.commandLine().getParseResult().hasMatchedOption("--method")) {
      throw wrongUsage("a side file serves only the Informed method: leave out --method");
    }
    List<String> names = side.get().stems().stream().map(Stem::name).toList();
    Settings settings = start.with(Parameters.METHOD, Method.INFORMED.ordinal());
    if (stem != null) {
      settings = settings.with(Parameters.zone(0).stem(), numberOf(stem, names));
    }
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      Parameter chosen = Parameters.zone(zone).stem();
      if (settings.isActive(chosen) && settings.get(chosen) > names.size()) {
        throw noSuchStem(chosen.format(settings.get(chosen)), names);
      }
    }
    return settings;
  }

  /** Where zone 1's sound sits: at its stem, if it takes one. */
  double positionOfZone1(Settings settings) {
    int number = (int) settings.get(Parameters.zone(0).stem());
    return file()
        .filter(side -> number > 0 && number <= side.stems().size())
        .map(side -> side.stems().get(number - 1).position())
        .orElse(settings.get(Parameters.zone(0).position()));
  }

  private int numberOf(String word, List<String> names) {
    int index = names.stream().map(Typed::fold).toList().indexOf(Typed.fold(word));
    if (index < 0 && !word.matches("[1-8]")) {
      throw noSuchStem(word, names);
    }
    return index < 0 ? Integer.parseInt(word) : index + 1;
  }

  private ParameterException noSuchStem(String word, List<String> names) {
    return wrongUsage(
        path + " has no stem " + Typed.quote(word) + ", only " + String.join(", ", names));
  }

  private ParameterException wrongUsage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}

package org.panlens.cli.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.cli.presets.PresetArgument;
import org.panlens.internal.text.Typed;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.Unit;
import org.panlens.param.ZoneParameters;
import org.panlens.preset.Preset;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose settings, as a mixin: a preset, then the short options, then --set. */
public final class SettingsOptions {
  private final Map<Parameter, OptionSpec> shortOptions = new LinkedHashMap<>();
  private CommandSpec command = CommandSpec.create();
  private @Nullable Preset loaded;

  @Option(names = "--preset", paramLabel = "NAME|FILE", description = "Starts from this preset.")
  private @Nullable String preset;

  @Option(
      names = "--set",
      paramLabel = "ID=VALUE",
      description = "Sets any parameter, such as zone2.gain=-3. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  void declareShortOptions(CommandSpec command) {
    this.command = command;
    ZoneParameters zone = Parameters.zone(0);
    for (Parameter parameter :
        List.of(
            Parameters.METHOD,
            Parameters.LATENCY,
            zone.voice(),
            zone.position(),
            zone.width(),
            zone.slope(),
            zone.gain(),
            zone.move(),
            zone.low(),
            zone.high(),
            zone.solo(),
            zone.mute())) {
      OptionSpec option = optionFor(parameter);
      shortOptions.put(parameter, option);
      command.addOption(option);
    }
  }

  private static OptionSpec optionFor(Parameter parameter) {
    String name = parameter.id().substring(parameter.id().indexOf('.') + 1);
    OptionSpec.Builder option = OptionSpec.builder("--" + name);
    if (parameter.unit() == Unit.SWITCH) {
      return option
          .type(Boolean.class)
          .arity("0")
          .description("Zone 1: " + parameter.help())
          .build();
    }
    String values =
        parameter.unit() == Unit.CHOICE
            ? "One of " + String.join(", ", parameter.choices())
            : "Zone 1, "
                + parameter.format(parameter.min())
                + " to "
                + parameter.format(parameter.max());
    String label =
        parameter.unit().symbol().isEmpty() ? name.substring(0, 1) : parameter.unit().symbol();
    return option
        .type(String.class)
        .paramLabel(label.toUpperCase(Locale.ROOT))
        .description(values + ". " + parameter.help())
        .build();
  }

  /** The preset that the settings start from. It is read once, since it may come from a pipe. */
  public Optional<Preset> preset() {
    if (loaded == null && preset != null) {
      loaded = PresetArgument.load(command.commandLine(), preset);
    }
    return Optional.ofNullable(loaded);
  }

  public Settings settings() {
    Settings start = preset().map(Preset::settings).orElse(Settings.DEFAULTS);
    try {
      return withAssignments(withShortOptions(start));
    } catch (PanlensException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  private Settings withShortOptions(Settings start) {
    Settings settings = start;
    for (Map.Entry<Parameter, OptionSpec> entry : shortOptions.entrySet()) {
      Object value = entry.getValue().getValue();
      if (value != null) {
        settings = settings.with(entry.getKey().id(), value.toString());
      }
    }
    return settings;
  }

  private Settings withAssignments(Settings start) {
    Settings settings = start;
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw new PanlensException("--set takes ID=VALUE, not " + Typed.quote(assignment));
      }
      settings = settings.with(sides[0], sides[1]);
    }
    return settings;
  }
}

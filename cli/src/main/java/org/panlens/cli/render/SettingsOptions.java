package org.panlens.cli.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.cli.presets.PresetArgument;
import org.panlens.cli.terminal.Messages;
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

  @Option(
      names = "--preset",
      paramLabel = "NAME|FILE",
      completionCandidates = PresetArgument.Names.class,
      description = "Starts from this preset, such as karaoke. 'panlens presets' lists them.")
  private @Nullable String preset;

  @Option(
      names = "--place",
      paramLabel = "P",
      description = "Moves zone 1's sound to this position: L100 to R100, left, centre or right.")
  private @Nullable String place;

  @Option(
      names = "--set",
      paramLabel = "ID=VALUE",
      description = "Sets any parameter, such as zone2.gain=-3. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  void declareShortOptions(CommandSpec command) {
    this.command = command;
    ZoneParameters zone = Parameters.zone(0);
    List<Parameter> parameters = new ArrayList<>(List.of(Parameters.METHOD, Parameters.LATENCY));
    parameters.addAll(zone.stems());
    parameters.addAll(
        List.of(
            zone.position(),
            zone.width(),
            zone.slope(),
            zone.gain(),
            zone.move(),
            zone.spread(),
            zone.tame(),
            zone.low(),
            zone.high(),
            zone.solo(),
            zone.mute()));
    for (Parameter parameter : parameters) {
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
        parameter.unit().symbol().matches("\\w+")
            ? parameter.unit().symbol()
            : name.substring(0, 1);
    return option
        .type(String.class)
        .completionCandidates(parameter.choices().isEmpty() ? null : parameter.choices())
        .paramLabel(label.toUpperCase(Locale.ROOT))
        .description(values.replace("%", "%%") + ". " + parameter.help())
        .build();
  }

  /** The preset that the settings start from. It is read once, since it may come from a pipe. */
  public Optional<Preset> preset() {
    if (loaded == null && preset != null) {
      loaded = PresetArgument.load(command.commandLine(), preset);
    }
    return Optional.ofNullable(loaded);
  }

  /** All that the options ask for. It warns of what will not act as the user may think. */
  public Settings settings(SideOptions side) {
    Settings start = preset().map(Preset::settings).orElse(Settings.DEFAULTS);
    Settings settings = side.applyTo(asUsage(() -> withAssignments(withShortOptions(start))));
    Settings placed = asUsage(() -> withPlace(settings, side.positionOfZone1(settings)));
    IdleSettings.of(placed).forEach(text -> Messages.warn(command.commandLine(), text));
    return placed;
  }

  private Settings asUsage(Supplier<Settings> parsing) {
    try {
      return parsing.get();
    } catch (PanlensException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  /** Move is a distance, though its R60 looks like a position. */
  private Settings withPlace(Settings settings, double from) {
    ZoneParameters zone = Parameters.zone(0);
    String move = typedMove();
    if (place != null) {
      if (!move.isEmpty()) {
        throw new PanlensException("give either --place, a destination, or --move, a distance");
      }
      return settings.with(zone.move(), destination(place) - from);
    }
    double distance = settings.get(zone.move());
    if (move.matches(".*[lr].*") && from != 0 && distance == zone.move().parse(move)) {
      String to = zone.position().format(distance);
      Messages.warn(
          command.commandLine(),
          "--move is a distance, so the sound at %s lands at %s; to put it at %s, use --place %3$s"
              .formatted(
                  zone.position().format(from), zone.position().format(from + distance), to));
    }
    return settings;
  }

  private static double destination(String text) {
    try {
      return Parameters.zone(0).position().parse(text);
    } catch (PanlensException e) {
      throw new PanlensException(
          "--place takes L100 to R100, left, centre or right, not " + Typed.quote(text), e);
    }
  }

  private String typedMove() {
    String typed = command.findOption("--move").getValue();
    return typed == null ? "" : Typed.fold(typed);
  }

  private Settings withShortOptions(Settings start) {
    if (typedMove().matches("left|right|c|cent(re|er)")) {
      throw new PanlensException(
          "--move takes a distance; for a destination, use --place " + typedMove());
    }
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

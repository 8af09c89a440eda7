package org.panlens.preset;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panlens.internal.text.Typed;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/**
 * Settings with a name and a line that says what they are for.
 *
 * @param namesLatency whether recalling it sets the latency, which interrupts the sound
 * @param zoneNames what the user calls each zone; empty for one without a name
 * @param namedOutputs those of {@link Parameters#OUTPUTS} that recalling it sets
 */
public record Preset(
    String name,
    String description,
    Settings settings,
    boolean namesLatency,
    List<String> zoneNames,
    Set<Parameter> namedOutputs) {
  /** The defaults, which lead every list of presets. */
  public static final Preset DEFAULT =
      new Preset("Default", "Changes nothing: a place to start.", Settings.DEFAULTS);

  public Preset {
    name = Typed.oneLine(name);
    description = Typed.oneLine(description);
    namesLatency |= settings.latency() != Settings.DEFAULTS.latency();
    zoneNames =
        Stream.concat(zoneNames.stream().map(Typed::oneLine), Stream.generate(() -> ""))
            .limit(Parameters.ZONES)
            .toList();
    namedOutputs = Set.copyOf(namedOutputs);
  }

  /** A preset that names the outputs that are not at their defaults. */
  public Preset(
      String name,
      String description,
      Settings settings,
      boolean namesLatency,
      List<String> zoneNames) {
    this(
        name,
        description,
        settings,
        namesLatency,
        zoneNames,
        Parameters.OUTPUTS.stream().filter(settings::isOn).collect(Collectors.toSet()));
  }

  /** A preset whose zones have no names. */
  public Preset(String name, String description, Settings settings, boolean namesLatency) {
    this(name, description, settings, namesLatency, List.of());
  }

  /** A preset that names the latency only if that is not the default. */
  public Preset(String name, String description, Settings settings) {
    this(name, description, settings, false);
  }

  /** Whether recalling it, in the editor or from a host, sets this parameter. */
  public boolean sets(Parameter parameter) {
    return parameter.equals(Parameters.LATENCY)
        ? namesLatency
        : parameter.inPresets() || namedOutputs.contains(parameter);
  }

  /** The name as the command line spells it: {@code isolate-vocal} for "Isolate vocal". */
  public String key() {
    return keyOf(name);
  }

  /** Signs count, so that "Vocal +3" and "Vocal -3" are two presets. */
  static String keyOf(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .strip()
        .replaceAll("[\\s_]+", "-");
  }
}

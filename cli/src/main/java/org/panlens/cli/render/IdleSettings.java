package org.panlens.cli.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.StemParameters;
import org.panlens.param.Voice;
import org.panlens.param.ZoneParameters;

/** Finds the settings that can have no effect, which an editor would dim. */
final class IdleSettings {
  private static final List<ZoneParameters> ZONES =
      IntStream.range(0, Parameters.ZONES).mapToObj(Parameters::zone).toList();

  private static final String UNDER_INFORMED =
      "under the method informed, whose stems are the side file's; use --stem";

  private IdleSettings() {}

  /** A warning for each cause. */
  static List<String> of(Settings settings) {
    Map<String, List<String>> idle = new LinkedHashMap<>();
    for (Parameter parameter : settings.changed()) {
      if (!settings.isActive(parameter) || Parameters.OUTPUTS.contains(parameter)) {
        idle.computeIfAbsent(cause(settings, parameter), first -> new ArrayList<>())
            .add(parameter.id());
      }
    }
    List<String> warnings = new ArrayList<>();
    idle.forEach(
        (cause, ids) ->
            warnings.add(
                String.join(", ", ids)
                    + (ids.size() > 1 ? " have" : " has")
                    + " no effect "
                    + cause));
    for (ZoneParameters zone : ZONES) {
      if (settings.isOn(zone.on()) && settings.get(zone.low()) > settings.get(zone.high())) {
        warnings.add(zone.low() + " lies above " + zone.high() + ", so the zone is all but empty");
      }
      if (zone.stems().stream().allMatch(stem -> leavesOut(settings, stem))) {
        warnings.add(
            zone.voice() + " and the other three stems are all 'without', so the zone is empty");
      }
    }
    if (warnings.isEmpty() && selectsWithoutActing(settings)) {
      warnings.add(
          "the zone's settings have no effect without --gain, --place, --move, --solo or --mute");
    }
    return warnings;
  }

  private static boolean leavesOut(Settings settings, Parameter stem) {
    return settings.isActive(stem) && settings.get(stem) == Voice.WITHOUT.ordinal();
  }

  private static String cause(Settings settings, Parameter parameter) {
    if (Parameters.OUTPUTS.contains(parameter)) {
      return "outside a host; for files, use --solo or split --stems";
    }
    for (StemParameters stem : Parameters.STEMS) {
      if (stem.all().contains(parameter)) {
        return settings.method() == Method.INFORMED
            ? UNDER_INFORMED
            : settings.isOn(stem.mute())
                ? "while the stem is muted"
                : "while another stem is soloed";
      }
    }
    ZoneParameters zone =
        ZONES.stream().filter(z -> z.all().contains(parameter)).findFirst().orElse(null);
    if (zone == null) {
      return parameter.equals(Parameters.REST_GAIN)
          ? "while a zone is soloed"
          : "with the other settings";
    }
    if (!settings.isOn(zone.on())) {
      return "while the zone is off; set " + zone.on() + "=on";
    }
    if (zone.stems().contains(parameter)) {
      return UNDER_INFORMED;
    }
    if (List.of(zone.gain(), zone.move(), zone.spread(), zone.tame()).contains(parameter)) {
      return settings.isOn(zone.mute())
          ? "while the zone is muted"
          : "while another zone is soloed";
    }
    return parameter.equals(zone.position()) || parameter.equals(zone.width())
        ? "while the zone takes a stem of the side file"
        : "under the method " + settings.method().name().toLowerCase(Locale.ROOT);
  }

  private static boolean selectsWithoutActing(Settings settings) {
    List<Parameter> changed = settings.changed();
    return !changed.contains(Parameters.REST_GAIN)
        && ZONES.stream()
            .flatMap(z -> Stream.of(z.gain(), z.move(), z.spread(), z.tame(), z.solo(), z.mute()))
            .noneMatch(changed::contains)
        && ZONES.stream().flatMap(zone -> zone.all().stream()).anyMatch(changed::contains);
  }
}

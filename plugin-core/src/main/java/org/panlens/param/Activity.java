package org.panlens.param;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which controls the other settings leave with no effect. */
final class Activity {
  private static final List<ZoneParameters> ZONES =
      IntStream.range(0, Parameters.ZONES).mapToObj(Parameters::zone).toList();

  private Activity() {}

  static boolean isActive(Settings settings, Parameter parameter) {
    boolean anySolo =
        ZONES.stream().anyMatch(z -> settings.isOn(z.on()) && settings.isOn(z.solo()));
    if (parameter.equals(Parameters.REST_GAIN)) {
      return !anySolo;
    }
    for (StemParameters stem : Parameters.STEMS) {
      if (stem.all().contains(parameter)) {
        return settings.method() != Method.INFORMED
            && (!parameter.equals(stem.gain()) || isHeard(settings, stem));
      }
    }
    return ZONES.stream()
        .filter(zone -> zone.all().contains(parameter))
        .allMatch(zone -> isActiveInZone(settings, zone, parameter, anySolo));
  }

  private static boolean isHeard(Settings settings, StemParameters stem) {
    boolean anySolo = Parameters.STEMS.stream().map(StemParameters::solo).anyMatch(settings::isOn);
    return !settings.isOn(stem.mute()) && (!anySolo || settings.isOn(stem.solo()));
  }

  private static boolean isActiveInZone(
      Settings settings, ZoneParameters zone, Parameter parameter, boolean anySolo) {
    if (!settings.isOn(zone.on())) {
      return parameter.equals(zone.on());
    }
    Method method = settings.method();
    if (List.of(zone.gain(), zone.move(), zone.spread(), zone.tame()).contains(parameter)) {
      return !settings.isOn(zone.mute()) && (!anySolo || settings.isOn(zone.solo()));
    }
    if (parameter.equals(zone.stem())) {
      return method == Method.INFORMED;
    }
    if (zone.stems().contains(parameter)) {
      return method != Method.INFORMED;
    }
    if (parameter.equals(zone.position()) || parameter.equals(zone.width())) {
      boolean spreads = settings.get(zone.spread()) != zone.spread().defaultValue();
      return method != Method.INFORMED
          || settings.get(zone.stem()) == 0
          || (spreads && parameter.equals(zone.position()));
    }
    if (parameter.equals(zone.slope())) {
      return method == Method.SIGMOID || method == Method.ADRESS || hasFilterEdge(settings, zone);
    }
    return true;
  }

  private static boolean hasFilterEdge(Settings settings, ZoneParameters zone) {
    return Stream.of(zone.phase(), zone.level(), zone.variance())
        .flatMap(range -> Stream.of(range.low(), range.high()))
        .anyMatch(edge -> settings.get(edge) != edge.defaultValue());
  }
}

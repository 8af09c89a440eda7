package org.panlens.ui.model;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;

/**
 * Zones that are on show but not yet switched on. A zone that is on takes its share from the others
 * and from the rest even while it does nothing, so a new one waits here until it is set to change
 * the sound.
 */
final class PendingZones {
  private final BitSet zones = new BitSet();

  /** The controls by which a zone changes the sound. The others only say what it takes. */
  static List<Parameter> effects(ZoneParameters zone) {
    return List.of(
        zone.gain(),
        zone.move(),
        zone.spread(),
        zone.tame(),
        zone.solo(),
        zone.mute(),
        zone.output());
  }

  boolean has(int zone) {
    return zones.get(zone);
  }

  void set(int zone, boolean pending) {
    zones.set(zone, pending);
  }

  void clear() {
    zones.clear();
  }

  /** Drops those of which nothing is left, as after their making has been undone. */
  void dropUnmade(Settings settings) {
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      if (Collections.disjoint(Parameters.zone(zone).all(), settings.changed())) {
        zones.clear(zone);
      }
    }
  }

  /** The switch that must go on with a change, if that gives a pending zone an effect. */
  Optional<Parameter> switchedOnBy(Parameter parameter, double value) {
    return zones.stream()
        .mapToObj(Parameters::zone)
        .filter(zone -> value != parameter.defaultValue() && effects(zone).contains(parameter))
        .map(ZoneParameters::on)
        .findFirst();
  }
}

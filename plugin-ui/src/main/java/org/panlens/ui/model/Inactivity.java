package org.panlens.ui.model;

import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;

/** Explains why {@link Settings#isActive} is false for a control. */
public final class Inactivity {
  private Inactivity() {}

  public static String reason(Settings settings, Parameter parameter) {
    for (int index = 0; index < Parameters.ZONES; index++) {
      if (Parameters.zone(index).all().contains(parameter)) {
        return inZone(settings, Parameters.zone(index), parameter);
      }
    }
    return "a zone is soloed";
  }

  private static String inZone(Settings settings, ZoneParameters zone, Parameter parameter) {
    if (!settings.isOn(zone.on())) {
      return "the zone is off";
    }
    if (parameter.equals(zone.gain()) || parameter.equals(zone.move())) {
      return settings.isOn(zone.mute()) ? "the zone is muted" : "another zone is soloed";
    }
    if (parameter.equals(zone.position()) || parameter.equals(zone.width())) {
      return "the zone takes its stem by name";
    }
    return "this method does not use it";
  }
}

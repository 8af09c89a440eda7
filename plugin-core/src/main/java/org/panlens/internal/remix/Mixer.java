package org.panlens.internal.remix;

import java.util.Arrays;
import org.panlens.internal.method.Zone;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Voice;

/** The controls of one frame, read as a mixing desk would: what is heard, and how loud. */
public final class Mixer {
  /** For {@link #audition}: no zone. */
  public static final int NONE = -1;

  private static final Method[] METHODS = Method.values();

  private final double[] values = new double[Parameters.ALL.size()];
  private final Zone[] zones = new Zone[Parameters.ZONES];
  private int auditioned = NONE;

  public Mixer() {
    Arrays.setAll(values, index -> Parameters.ALL.get(index).defaultValue());
    Arrays.setAll(zones, index -> new Zone(index, values));
  }

  public void set(Parameter parameter, double value) {
    values[parameter.index()] = parameter.snap(value);
  }

  public double get(Parameter parameter) {
    return values[parameter.index()];
  }

  /** Makes this zone, while it is on, the only thing heard, whatever is soloed or muted. */
  public void audition(int zone) {
    auditioned = zone >= 0 && zone < zones.length ? zone : NONE;
  }

  public void copyFrom(Mixer other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
    auditioned = other.auditioned;
  }

  Method method() {
    return METHODS[(int) get(Parameters.METHOD)];
  }

  /** All of them, on or not. */
  Zone[] zones() {
    return zones;
  }

  /** Whether a zone that is on looks for its part in this layer. */
  boolean looksIn(Voice layer) {
    for (Zone zone : zones) {
      if (zone.on() && zone.voice() == layer) {
        return true;
      }
    }
    return false;
  }

  public boolean usesVoiceCue() {
    return looksIn(Voice.ONLY) || looksIn(Voice.WITHOUT);
  }

  double restGain() {
    return get(Parameters.REST_GAIN);
  }

  boolean restIsHeard() {
    for (Zone zone : zones) {
      if (zone.on() && (zone.index() == auditioned || zone.isOn(zone.parameters().solo()))) {
        return false;
      }
    }
    return true;
  }

  boolean isHeard(Zone zone) {
    if (auditioned != NONE && zones[auditioned].on()) {
      return zone.index() == auditioned;
    }
    return !zone.isOn(zone.parameters().mute())
        && (zone.isOn(zone.parameters().solo()) || restIsHeard());
  }

  boolean moves(Zone zone) {
    return zone.on() && isHeard(zone) && zone.shift() != 0;
  }

  /** Whether the zone's part is treated unlike the rest, so that it has to be found. */
  boolean acts(Zone zone) {
    if (!zone.on()) {
      return false;
    }
    boolean heard = isHeard(zone);
    return heard != restIsHeard() || moves(zone) || (heard && zone.gain() != (float) restGain());
  }

  /** Whether a zone, or {@link Parts#REST}, is heard on an output of its own. */
  public boolean routes(int part) {
    if (part == Parts.REST) {
      return get(Parameters.REST_OUTPUT) != 0 && restIsHeard();
    }
    Zone zone = zones[part];
    return zone.on() && isHeard(zone) && zone.isOn(zone.parameters().output());
  }

  public boolean routesAny() {
    for (int part = 0; part <= Parts.REST; part++) {
      if (routes(part)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the zone's share of the output is needed, for its own output or for the rest's. */
  boolean parts(Zone zone) {
    return routes(zone.index()) || (routes(Parts.REST) && zone.on() && isHeard(zone));
  }

  boolean changesTheSound() {
    for (Zone zone : zones) {
      if (acts(zone)) {
        return true;
      }
    }
    return restGain() != 0 || !restIsHeard();
  }
}

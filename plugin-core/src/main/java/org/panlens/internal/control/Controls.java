package org.panlens.internal.control;

import java.util.Arrays;
import org.panlens.internal.math.Functions;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stems.Stems;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.StemParameters;

/** The controls of one frame, read as a mixing desk would: what is heard, and how loud. */
public final class Controls {
  /** The rest's number among the parts, after the zones'. */
  public static final int REST = Parameters.ZONES;

  private static final int NONE = -1;
  private static final Method[] METHODS = Method.values();

  private final double[] values = new double[Parameters.ALL.size()];
  private final Zone[] zones = new Zone[Parameters.ZONES];
  private int auditioned = NONE;
  private boolean frameChange;

  public Controls() {
    Arrays.setAll(values, index -> Parameters.ALL.get(index).defaultValue());
    Arrays.setAll(zones, index -> new Zone(index, values));
  }

  public void set(Parameter parameter, double value) {
    double snapped = parameter.snap(value);
    frameChange |= snapped != get(parameter) && shapesFrames(parameter);
    values[parameter.index()] = snapped;
  }

  /** Whether a control that shapes the frames has changed since this was last called. */
  public boolean pollFrameChange() {
    boolean changed = frameChange;
    frameChange = false;
    return changed;
  }

  private static boolean shapesFrames(Parameter parameter) {
    return !parameter.equals(Parameters.OUTPUT_GAIN)
        && !parameter.equals(Parameters.BYPASS)
        && !Parameters.OUTPUTS.contains(parameter);
  }

  public double get(Parameter parameter) {
    return values[parameter.index()];
  }

  /** Makes this zone, while it is on, the only thing heard, whatever is soloed or muted. */
  public void audition(int zone) {
    auditioned = zone >= 0 && zone < zones.length ? zone : NONE;
  }

  public void copyFrom(Controls other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
    auditioned = other.auditioned;
  }

  public Method method() {
    return METHODS[(int) get(Parameters.METHOD)];
  }

  /** All of them, on or not. */
  public Zone[] zones() {
    return zones;
  }

  /** Whether the method is one that estimates parts, rather than masking the mix. */
  public boolean usesEstimator() {
    return method() == Method.FOCUS || method() == Method.INFORMED;
  }

  /** Whether a zone that is on takes just this set of stems. */
  public boolean choosesStems(int set) {
    for (Zone zone : zones) {
      if (zone.on() && zone.stems() == set) {
        return true;
      }
    }
    return false;
  }

  /** Whether the stems have to be found. */
  public boolean usesStems() {
    return zonesChooseStems() || anyFaderIsSet();
  }

  /** Whether a zone that is on takes some stems and not others. */
  public boolean zonesChooseStems() {
    for (Zone zone : zones) {
      if (zone.on() && zone.stems() != Stems.ALL) {
        return true;
      }
    }
    return false;
  }

  /** Switches off the zones that choose stems, and resets the faders. */
  public void doWithoutStems() {
    for (Zone zone : zones) {
      if (zone.stems() != Stems.ALL) {
        set(zone.parameters().on(), 0);
      }
    }
    for (int stem = 0; stem < Stems.COUNT; stem++) {
      StemParameters fader = Parameters.STEMS.get(stem);
      set(fader.gain(), 0);
      set(fader.mute(), 0);
      set(fader.solo(), 0);
    }
  }

  /** The factor of a stem's gain, mute and solo. Informed has no use for them. */
  public float fader(int stem) {
    if (method() == Method.INFORMED) {
      return 1;
    }
    boolean anySolo = false;
    for (int other = 0; other < Stems.COUNT; other++) {
      anySolo |= get(Parameters.STEMS.get(other).solo()) != 0;
    }
    StemParameters fader = Parameters.STEMS.get(stem);
    boolean heard = get(fader.mute()) == 0 && (!anySolo || get(fader.solo()) != 0);
    return heard ? Functions.decibelsToFactor(get(fader.gain())) : 0;
  }

  private boolean anyFaderIsSet() {
    for (int stem = 0; stem < Stems.COUNT; stem++) {
      if (fader(stem) != 1) {
        return true;
      }
    }
    return false;
  }

  /**
   * The set of the stems that every fader and zone treats as it does this one, so that they can be
   * remixed as one. It is 0 unless this stem is the first of them.
   */
  public int groupLedBy(int stem) {
    int group = 0;
    for (int other = 0; other < Stems.COUNT; other++) {
      group |= fader(other) == fader(stem) ? 1 << other : 0;
    }
    for (Zone zone : zones) {
      if (zone.on()) {
        group &= Stems.contains(zone.stems(), stem) ? zone.stems() : ~zone.stems();
      }
    }
    return Integer.numberOfTrailingZeros(group) == stem ? group : 0;
  }

  public double restGain() {
    return get(Parameters.REST_GAIN);
  }

  public boolean restIsHeard() {
    for (Zone zone : zones) {
      if (zone.on() && (zone.index() == auditioned || zone.isOn(zone.parameters().solo()))) {
        return false;
      }
    }
    return true;
  }

  public boolean isHeard(Zone zone) {
    if (auditioned != NONE && zones[auditioned].on()) {
      return zone.index() == auditioned;
    }
    return !zone.isOn(zone.parameters().mute())
        && (zone.isOn(zone.parameters().solo()) || restIsHeard());
  }

  public boolean moves(Zone zone) {
    return zone.on() && isHeard(zone) && zone.shift() != 0;
  }

  public boolean spreads(Zone zone) {
    return zone.on() && isHeard(zone) && zone.spread() != 1;
  }

  public boolean tames(Zone zone) {
    return zone.on() && isHeard(zone) && zone.tame() != 0;
  }

  /** Whether the zone's part is treated unlike the rest, so that it has to be found. */
  public boolean acts(Zone zone) {
    if (!zone.on()) {
      return false;
    }
    boolean heard = isHeard(zone);
    return heard != restIsHeard()
        || moves(zone)
        || spreads(zone)
        || tames(zone)
        || (heard && zone.gain() != (float) restGain());
  }

  /** Whether a zone, or {@link #REST}, is heard on an output of its own. */
  public boolean routes(int part) {
    if (part == REST) {
      return get(Parameters.REST_OUTPUT) != 0 && restIsHeard();
    }
    Zone zone = zones[part];
    return zone.on() && isHeard(zone) && zone.isOn(zone.parameters().output());
  }

  public boolean routesAny() {
    for (int part = 0; part <= REST; part++) {
      if (routes(part)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the zone's share of the output is needed, for its own output or for the rest's. */
  public boolean needsOutputOf(Zone zone) {
    return routes(zone.index()) || (routes(REST) && zone.on() && isHeard(zone));
  }

  /** Whether any zone's part has to be found. */
  public boolean needsParts() {
    for (Zone zone : zones) {
      if (acts(zone) || needsOutputOf(zone)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a frame has to go through the mixer. */
  public boolean needsMixing() {
    return changesTheSound() || routesAny();
  }

  public boolean changesTheSound() {
    for (Zone zone : zones) {
      if (acts(zone)) {
        return true;
      }
    }
    return restGain() != 0 || !restIsHeard() || anyFaderIsSet();
  }
}

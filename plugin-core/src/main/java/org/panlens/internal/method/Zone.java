package org.panlens.internal.method;

import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.RangeParameters;
import org.panlens.param.Settings;
import org.panlens.param.Voice;
import org.panlens.param.ZoneParameters;

/** One zone's controls in the current frame: a view of an array of all the parameters' values. */
public final class Zone {
  /** The set of stems of a zone that does not choose among them. */
  public static final int ALL_STEMS = ~0;

  private static final int VOICE_STEM = 1;
  private static final Voice[] VOICES = Voice.values();

  private final int index;
  private final ZoneParameters parameters;
  private final double[] values;

  public Zone(int index, double[] values) {
    this.index = index;
    this.values = values;
    parameters = Parameters.zone(index);
  }

  /** A zone that keeps these settings. Not for the audio thread. */
  public static Zone of(int index, Settings settings) {
    return new Zone(index, Parameters.ALL.stream().mapToDouble(settings::get).toArray());
  }

  /** From 0. */
  public int index() {
    return index;
  }

  public ZoneParameters parameters() {
    return parameters;
  }

  public float get(Parameter parameter) {
    return (float) values[parameter.index()];
  }

  public boolean isOn(Parameter parameter) {
    return values[parameter.index()] != 0;
  }

  public boolean on() {
    return isOn(parameters.on());
  }

  /** From -100 to 100. */
  public float position() {
    return get(parameters.position());
  }

  /** In position units, from edge to edge. */
  public float width() {
    return get(parameters.width());
  }

  /** The paper's β, whose unit of distance is the whole panorama. Finite, even when hard. */
  public float slope() {
    float slope = get(parameters.slope());
    return slope == parameters.slope().max() ? 1e9f : slope;
  }

  /** Whether a frequency limit or a filter is set. */
  public boolean isLimited() {
    return isSet(parameters.low())
        || isSet(parameters.high())
        || isSet(parameters.phase())
        || isSet(parameters.level())
        || isSet(parameters.variance());
  }

  private boolean isSet(RangeParameters range) {
    return isSet(range.low()) || isSet(range.high()) || isSet(range.invert());
  }

  private boolean isSet(Parameter parameter) {
    return values[parameter.index()] != parameter.defaultValue();
  }

  /** In decibels. */
  public float gain() {
    return get(parameters.gain());
  }

  /** How far the zone's sound moves: Move, less what would take its centre past the edge. */
  public float shift() {
    float move = get(parameters.move());
    boolean takesStem = stem() != 0 && isInformed();
    return takesStem ? move : Math.max(-100 - position(), Math.min(100 - position(), move));
  }

  /** 1 to 8, or 0 for the stems that lie in the zone. */
  public int stem() {
    return (int) get(parameters.stem());
  }

  /**
   * The set of the network's stems that it takes, with bit n for stem n. Informed has stems of its
   * own, and no use for those.
   */
  public int stems() {
    Voice voice = isInformed() ? Voice.ANY : VOICES[(int) get(parameters.voice())];
    return voice == Voice.ANY ? ALL_STEMS : voice == Voice.ONLY ? VOICE_STEM : ~VOICE_STEM;
  }

  private boolean isInformed() {
    return get(Parameters.METHOD) == Method.INFORMED.ordinal();
  }
}

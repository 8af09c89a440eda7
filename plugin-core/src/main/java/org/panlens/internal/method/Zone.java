package org.panlens.internal.method;

import org.panlens.internal.stems.Stems;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.RangeParameters;
import org.panlens.param.Settings;
import org.panlens.param.Voice;
import org.panlens.param.ZoneParameters;

/** One zone's controls in the current frame: a view of an array of all the parameters' values. */
public final class Zone {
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

  /** As a factor. */
  public float spread() {
    return get(parameters.spread()) / 100;
  }

  /** In decibels. */
  public float tame() {
    return get(parameters.tame());
  }

  /** How far the zone's sound moves: Move, less what would take its centre past the edge. */
  public float shift() {
    float move = get(parameters.move());
    boolean takesStem = stem() != 0 && isInformed();
    return takesStem ? move : Math.max(-100 - position(), Math.min(100 - position(), move));
  }

  /** Of a side file: 1 to 8, or 0 for the stems that lie in the zone. */
  public int stem() {
    return (int) get(parameters.stem());
  }

  /** The set of the network's {@link Stems} that it takes. Informed has no use for those. */
  public int stems() {
    if (isInformed()) {
      return Stems.ALL;
    }
    int only = stemsMarked(Voice.ONLY);
    return only != 0 ? only : Stems.ALL & ~stemsMarked(Voice.WITHOUT);
  }

  private int stemsMarked(Voice mark) {
    int set = 0;
    for (int stem = 0; stem < Stems.COUNT; stem++) {
      set |= get(parameters.stems().get(stem)) == mark.ordinal() ? 1 << stem : 0;
    }
    return set;
  }

  private boolean isInformed() {
    return get(Parameters.METHOD) == Method.INFORMED.ordinal();
  }
}

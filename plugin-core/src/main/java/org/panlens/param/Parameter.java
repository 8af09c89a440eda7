package org.panlens.param;

import java.util.List;
import org.panlens.PanlensException;

/** One control. Its values are plain: decibels, hertz, position units, or a choice's index. */
public final class Parameter {
  /** The values that a parameter can take. */
  record Scale(Unit unit, double min, double max, boolean logarithmic, List<String> choices) {
    static final Scale SWITCH = new Scale(Unit.SWITCH, 0, 1, false, List.of("off", "on"));
    static final Scale OUTPUT = choice("main", "own");
    static final Scale GAIN = linear(Unit.DECIBELS, -40, 20);

    static Scale linear(Unit unit, double min, double max) {
      return new Scale(unit, min, max, false, List.of());
    }

    static Scale logarithmic(Unit unit, double min, double max) {
      return new Scale(unit, min, max, true, List.of());
    }

    static Scale choice(String... choices) {
      return new Scale(Unit.CHOICE, 0, choices.length - 1, false, List.of(choices));
    }
  }

  private final int edition;
  private final int number;
  private final String id;
  private final String name;
  private final Scale scale;
  private final double defaultValue;
  private final String help;
  private int index;

  Parameter(
      int edition,
      int number,
      String id,
      String name,
      Scale scale,
      double defaultValue,
      String help) {
    this.edition = edition;
    this.number = number;
    this.id = id;
    this.name = name;
    this.scale = scale;
    this.defaultValue = defaultValue;
    this.help = help;
  }

  void place(int inAll) {
    index = inAll;
  }

  /** 1 for the parameters of the first release, and one more for each release that adds some. */
  public int edition() {
    return edition;
  }

  /** The place in {@link Parameters#ALL}. It may differ between releases: never store it. */
  public int index() {
    return index;
  }

  /** The id under which hosts store automation. It is fixed, and never reused. */
  public int number() {
    return number;
  }

  /** The id in presets and on the command line, such as {@code zone1.gain}. */
  public String id() {
    return id;
  }

  /** The name that a host shows, such as "Zone 1 Gain". */
  public String name() {
    return name;
  }

  /** One line on what it does. */
  public String help() {
    return help;
  }

  public Unit unit() {
    return scale.unit();
  }

  public double min() {
    return scale.min();
  }

  public double max() {
    return scale.max();
  }

  public double defaultValue() {
    return defaultValue;
  }

  /** Whether equal turns of a knob multiply the value rather than add to it. */
  public boolean logarithmic() {
    return scale.logarithmic();
  }

  /** The names of a switch's or a choice's values; empty for a continuous parameter. */
  public List<String> choices() {
    return scale.choices();
  }

  /** False where a change alters the plugin's latency. */
  public boolean automatable() {
    return !equals(Parameters.LATENCY);
  }

  /**
   * False for what belongs to the project and the recording rather than to a sound: bypass, the
   * latency, the outputs and the alignment. The editor saves none of them in a preset.
   */
  public boolean inPresets() {
    return !equals(Parameters.BYPASS)
        && !equals(Parameters.LATENCY)
        && !id.startsWith("align.")
        && !id.endsWith(".output");
  }

  /**
   * The nearest value in range and on the unit's grid; the default for NaN. The grid is far finer
   * than the ear but coarser than the rounding in a host's fractions, so 0 dB stays exactly 0 dB.
   */
  public double snap(double value) {
    if (Double.isNaN(value)) {
      return defaultValue;
    }
    double steps = unit().stepsPerUnit();
    return Math.round(Math.max(min(), Math.min(max(), value)) * steps) / steps;
  }

  /** The value as a fraction of the range. */
  public double normalise(double value) {
    double plain = snap(value);
    return logarithmic()
        ? Math.log(plain / min()) / Math.log(max() / min())
        : (plain - min()) / (max() - min());
  }

  /** The value at a fraction of the range. */
  public double denormalise(double fraction) {
    return snap(
        logarithmic()
            ? min() * Math.pow(max() / min(), fraction)
            : min() + fraction * (max() - min()));
  }

  /**
   * The value rounded for display, with its unit: {@code R35}, {@code +3.0 dB}, {@code 9.0 kHz}.
   */
  public String format(double value) {
    return ValueFormat.rounded(this, snap(value));
  }

  /** The value with all of its digits, so that {@link #parse} gives it back. */
  public String formatExactly(double value) {
    return ValueFormat.exact(this, snap(value));
  }

  /**
   * Reads a typed value. Letter case, a decimal comma and the unit after the number change nothing.
   *
   * @throws PanlensException if it is no value or out of range, naming the nearest valid one
   */
  public double parse(String text) {
    return ValueParser.parse(this, text);
  }

  @Override
  public String toString() {
    return id;
  }
}

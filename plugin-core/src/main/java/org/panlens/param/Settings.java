package org.panlens.param;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;

/** A value for every parameter. Immutable. */
public final class Settings {
  /** The settings under which the output is the input. */
  public static final Settings DEFAULTS =
      new Settings(Parameters.ALL.stream().mapToDouble(Parameter::defaultValue).toArray());

  private final double[] values;

  private Settings(double[] values) {
    this.values = values;
  }

  public double get(Parameter parameter) {
    return values[parameter.index()];
  }

  /** Whether a switch is on. */
  public boolean isOn(Parameter parameter) {
    return get(parameter) != 0;
  }

  public Method method() {
    return Method.values()[(int) get(Parameters.METHOD)];
  }

  public Latency latency() {
    return Latency.values()[(int) get(Parameters.LATENCY)];
  }

  /** A copy with one value changed, and {@linkplain Parameter#snap snapped} into its range. */
  public Settings with(Parameter parameter, double value) {
    double[] copy = values.clone();
    copy[parameter.index()] = parameter.snap(value);
    return new Settings(copy);
  }

  /**
   * A copy with one value changed, given as text: {@code with("zone1.position", "L60")}.
   *
   * @throws PanlensException if the id is unknown or the value not valid
   */
  public Settings with(String id, String text) {
    Parameter parameter = Parameters.find(id);
    return with(parameter, parameter.parse(text));
  }

  /** A copy with another's values for all that {@linkplain Parameter#inPresets presets set}. */
  public Settings withPreset(Settings preset) {
    return new Settings(
        Parameters.ALL.stream().mapToDouble(p -> (p.inPresets() ? preset : this).get(p)).toArray());
  }

  /** The parameters that are not at their defaults. */
  public List<Parameter> changed() {
    return Parameters.ALL.stream().filter(p -> get(p) != p.defaultValue()).toList();
  }

  /** False for a control that the other settings leave with no effect, so an editor can dim it. */
  public boolean isActive(Parameter parameter) {
    return Activity.isActive(this, parameter);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && Arrays.equals(values, settings.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return changed().stream()
        .map(p -> p.id() + " = " + p.formatExactly(get(p)))
        .collect(Collectors.joining(", ", "{", "}"));
  }
}

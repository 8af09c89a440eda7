package org.panlens.ui.model;

import org.panlens.param.Parameter;
import org.panlens.param.Unit;

/** The round values on which dragging and scrolling land. */
public final class ValueSteps {
  /** A notch of the wheel multiplies a logarithmic value by this: about a semitone. */
  private static final double NOTCH_RATIO = 1.06;

  private ValueSteps() {}

  /** The nearest round value: whole units, or tenths when fine. */
  public static double round(Parameter parameter, double value, boolean fine) {
    double step = step(parameter, value, fine);
    return parameter.snap(Math.rint(value / step) * step);
  }

  /** The value after some notches of the wheel. */
  static double turn(Parameter parameter, double value, double notches, boolean fine) {
    double step = step(parameter, value, fine);
    double notch = parameter.unit() == Unit.DECIBELS && !fine ? 0.5 : step;
    if (parameter.logarithmic() && !fine) {
      notch = Math.max(step, value * (NOTCH_RATIO - 1));
    }
    return round(parameter, value + notches * notch, fine);
  }

  private static double step(Parameter parameter, double value, boolean fine) {
    return switch (parameter.unit()) {
      case DECIBELS -> 0.1;
      case MILLISECONDS -> fine ? 0.001 : 0.005;
      case HERTZ -> value < 1000 ? 1 : fine ? 10 : 100;
      case SWITCH, CHOICE -> 1;
      case POSITION, WIDTH, MOVE, SLOPE, DEGREES, PERCENT -> fine ? 0.1 : 1;
    };
  }
}

package org.panlens.param;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes values as text, the same under every locale. */
final class ValueFormat {
  static final String HARD = "hard";

  private ValueFormat() {}

  static String rounded(Parameter parameter, double value) {
    return switch (parameter.unit()) {
      case POSITION, WIDTH, MOVE, DEGREES, PERCENT ->
          exact(parameter, round(value, 1).doubleValue());
      case SLOPE -> value == parameter.max() ? HARD : digits(round(value, 1).doubleValue());
      case DECIBELS ->
          (parameter.min() < 0 && round(value, 1).signum() > 0 ? "+" : "")
              + round(value, 1)
              + " dB";
      case HERTZ -> value < 999.5 ? round(value, 0) + " Hz" : round(value / 1000, 1) + " kHz";
      case MILLISECONDS -> (round(value, 3).signum() > 0 ? "+" : "") + round(value, 3) + " ms";
      case SWITCH, CHOICE -> exact(parameter, value);
    };
  }

  static String exact(Parameter parameter, double value) {
    return switch (parameter.unit()) {
      case POSITION -> value == 0 ? "C" : (value < 0 ? "L" : "R") + digits(Math.abs(value));
      case WIDTH -> digits(value);
      case MOVE -> signed(value);
      case SLOPE -> value == parameter.max() ? HARD : digits(value);
      case DECIBELS -> (parameter.min() < 0 ? signed(value) : digits(value)) + " dB";
      case HERTZ -> digits(value) + " Hz";
      case MILLISECONDS -> signed(value) + " ms";
      case PERCENT -> digits(value) + " %";
      case DEGREES -> digits(value) + "°";
      case SWITCH, CHOICE -> parameter.choices().get((int) value);
    };
  }

  private static BigDecimal round(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  private static String signed(double value) {
    return (value > 0 ? "+" : "") + digits(value);
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

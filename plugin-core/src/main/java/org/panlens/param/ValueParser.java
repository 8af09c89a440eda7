package org.panlens.param;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;

/** Reads values as people type them, the same under every locale. */
final class ValueParser {
  private static final Pattern NUMBER =
      Pattern.compile("([lr]?)([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[+-]?\\d{1,3})?)(.*)");
  private static final Pattern THOUSANDS = Pattern.compile("\\+?\\d{1,2}[.,]\\d{3}");
  private static final Map<String, Integer> PLACES =
      Map.of("left", -100, "c", 0, "centre", 0, "center", 0, "right", 100);
  private static final int LONGEST = 64;

  private ValueParser() {}

  static double parse(Parameter parameter, String text) {
    String typed = Typed.fold(text);
    if (!parameter.choices().isEmpty()) {
      return choice(parameter, typed, text);
    }
    double value = number(parameter, typed, text);
    if (value < parameter.min() || value > parameter.max()) {
      throw new PanlensException(
          "%s: %s is outside %s; the nearest valid value is %s"
              .formatted(
                  parameter, Typed.quote(text), range(parameter), parameter.formatExactly(value)));
    }
    return parameter.snap(value);
  }

  private static double choice(Parameter parameter, String typed, String text) {
    if (parameter.unit() == Unit.SWITCH) {
      if (List.of("1", "true", "yes").contains(typed)) {
        return 1;
      }
      if (List.of("0", "false", "no").contains(typed)) {
        return 0;
      }
    }
    List<String> choices = parameter.choices();
    int index = choices.stream().map(Typed::fold).toList().indexOf(typed);
    if (index < 0) {
      throw new PanlensException(
          "%s: %s is not one of %s; the nearest is %s"
              .formatted(
                  parameter,
                  Typed.quote(text),
                  String.join(", ", choices),
                  Typed.nearest(text, choices)));
    }
    return index;
  }

  private static double number(Parameter parameter, String typed, String text) {
    Unit unit = parameter.unit();
    if (unit == Unit.POSITION && PLACES.containsKey(typed)) {
      return PLACES.getOrDefault(typed, 0);
    }
    if (unit == Unit.SLOPE && typed.equals(ValueFormat.HARD)) {
      return parameter.max();
    }
    Matcher match = NUMBER.matcher(typed);
    if (typed.length() <= LONGEST && match.matches()) {
      String digits = match.group(2);
      double factor = factor(unit, match.group(1), digits, match.group(3));
      if (unit == Unit.HERTZ && factor == 1 && THOUSANDS.matcher(digits).matches()) {
        throw new PanlensException(
            "%s: %s could be a fraction or thousands; write it with no thousands separator"
                .formatted(parameter, Typed.quote(text)));
      }
      if (!Double.isNaN(factor)) {
        return factor * Double.parseDouble(digits.replace(',', '.'));
      }
    }
    throw new PanlensException(
        "%s: %s is not a value from %s".formatted(parameter, Typed.quote(text), range(parameter)));
  }

  /** What the letters around a number multiply it by; NaN if they do not suit the unit. */
  private static double factor(Unit unit, String before, String digits, String after) {
    if (before.isEmpty() && after.isEmpty()) {
      return 1;
    }
    if (unit == Unit.POSITION || unit == Unit.MOVE) {
      boolean signed = digits.startsWith("-") || digits.startsWith("+");
      String side = signed ? "" : before + after;
      return side.equals("l") ? -1 : side.equals("r") ? 1 : Double.NaN;
    }
    if (!before.isEmpty()) {
      return Double.NaN;
    }
    return switch (after) {
      case "db" -> unit == Unit.DECIBELS ? 1 : Double.NaN;
      case "%" -> unit == Unit.PERCENT ? 1 : Double.NaN;
      case "ms" -> unit == Unit.MILLISECONDS ? 1 : Double.NaN;
      case "hz" -> unit == Unit.HERTZ ? 1 : Double.NaN;
      case "k", "khz" -> unit == Unit.HERTZ ? 1000 : Double.NaN;
      case "°", "deg", "degrees" -> unit == Unit.DEGREES ? 1 : Double.NaN;
      default -> Double.NaN;
    };
  }

  private static String range(Parameter parameter) {
    return parameter.formatExactly(parameter.min())
        + " to "
        + (parameter.unit() == Unit.SLOPE ? (int) parameter.max() + " or " : "")
        + parameter.formatExactly(parameter.max());
  }
}

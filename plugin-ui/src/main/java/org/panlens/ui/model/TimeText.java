package org.panlens.ui.model;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;

/** Times on a timeline as text. */
public final class TimeText {
  private static final Pattern TIME =
      Pattern.compile("([+-]?)(?:(?:(\\d{1,3}):)?(\\d{1,5}):)?(\\d{1,7}(?:\\.\\d*)?|\\.\\d+)s?");

  private TimeText() {}

  /** Minutes and seconds, with some decimals: {@code 1:02.500}. */
  public static String format(double seconds, int decimals) {
    double unit = Math.pow(10, decimals);
    double size = Math.rint(Math.abs(seconds) * unit) / unit;
    String pattern = "%s%d:%0" + (decimals + 3) + "." + decimals + "f";
    return String.format(Locale.ROOT, pattern, seconds < 0 ? "-" : "", (int) size / 60, size % 60);
  }

  /** Reads seconds, or minutes and seconds, or hours too, with a decimal point or comma. */
  public static double parse(String text) {
    Matcher time = TIME.matcher(Typed.fold(text).replace(',', '.'));
    if (!time.matches()) {
      throw new PanlensException(Typed.quote(text) + " is no time: write 12.5 or 1:02.5");
    }
    double seconds = 3600 * part(time, 2) + 60 * part(time, 3) + part(time, 4);
    return "-".equals(time.group(1)) ? -seconds : seconds;
  }

  private static double part(Matcher time, int group) {
    return Double.parseDouble(Objects.requireNonNullElse(time.group(group), "0"));
  }
}

package org.panlens.preset;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panlens.internal.text.Typed;

/**
 * The quotes that other formats of this look ask for. A text may stand in double or in single ones,
 * plain or curly, and then a quote of that kind within it is written twice, as in CSV.
 */
final class Quotes {
  private static final String DOUBLE = "\"“-‟";
  private static final String SINGLE = "'‘-‛";

  private Quotes() {}

  /** A value with blanks in place of all its quotes. */
  static String blank(String value) {
    return value.replaceAll("[" + DOUBLE + SINGLE + "]", " ");
  }

  /** A text without the quotes around the whole of it, if it has such, and a comment after them. */
  static String strip(String value) {
    String text = Typed.oneLine(value);
    for (String kind : List.of(DOUBLE, SINGLE)) {
      Matcher quoted =
          Pattern.compile("[Q]((?:[^Q]|[Q]{2})*+)[Q]( +# .*)?".replace("Q", kind)).matcher(text);
      if (quoted.matches()) {
        return quoted.group(1).replaceAll("([Q])[Q]".replace("Q", kind), "$1");
      }
    }
    return text;
  }

  /** A text as it must be written for {@link #strip} to give it back. */
  static String protect(String text) {
    return strip(text).equals(text)
        ? text
        : '"' + text.replaceAll("[" + DOUBLE + "]", "$0$0") + '"';
  }
}

package org.panlens.ui.draw;

import java.util.regex.Pattern;

/** Numbers as a typesetter would have them. */
public final class MinusSigns {
  private static final Pattern HYPHEN_AS_SIGN = Pattern.compile("(?<=^|\\s)-(?=\\d)");

  private MinusSigns() {}

  /** The text with a true minus sign, as wide as a plus, before each negative number. */
  public static String typeset(String text) {
    return HYPHEN_AS_SIGN.matcher(text).replaceAll("−");
  }
}

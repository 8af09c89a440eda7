package org.panlens.ui.draw;

import java.util.regex.Pattern;

/** Numbers as a typesetter would have them. */
public final class Figures {
  private static final Pattern HYPHEN_AS_SIGN = Pattern.compile("(?<=^|\\s)-(?=\\d)");

  private Figures() {}

  /** The text with a true minus sign, as wide as a plus, before each negative number. */
  public static String set(String text) {
    return HYPHEN_AS_SIGN.matcher(text).replaceAll("−");
  }
}

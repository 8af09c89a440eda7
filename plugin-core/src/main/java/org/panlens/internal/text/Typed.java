package org.panlens.internal.text;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Words that a person typed: matching them, and speaking of them in an error. */
public final class Typed {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");
  private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final int LONGEST = 60;

  private Typed() {}

  /** The text in lower case with no blanks, and plain signs for a word processor's. */
  public static String fold(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return DASHES.matcher(BLANKS.matcher(plain).replaceAll("")).replaceAll("-");
  }

  /** The text in quotes, short and on one line. */
  public static String quote(String text) {
    String line = oneLine(text);
    return "'" + (line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line) + "'";
  }

  /** The text with no line breaks or control characters, and no blanks at its ends. */
  public static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ").strip();
  }

  /** The candidate that the fewest edits turn the text into. There must be one. */
  public static String nearest(String text, List<String> candidates) {
    String folded = fold(text);
    String typed = folded.substring(0, Math.min(folded.length(), LONGEST));
    return Collections.min(
        candidates,
        Comparator.comparing((String candidate) -> !fold(candidate).contains(typed))
            .thenComparingInt(candidate -> edits(typed, fold(candidate))));
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}

package org.panlens.ui.model;

import org.jspecify.annotations.Nullable;

/** A line for the user. */
public record Message(String text, Tone tone) {

  /** How much it matters. */
  public enum Tone {
    PLAIN,
    GOOD,
    WARNING,
    ERROR
  }

  public static Message plain(String text) {
    return new Message(text, Tone.PLAIN);
  }

  public static Message good(String text) {
    return new Message(text, Tone.GOOD);
  }

  public static Message warning(String text) {
    return new Message(text, Tone.WARNING);
  }

  /** An error, as a sentence: the product's own start in lower case, to follow a prefix. */
  public static Message error(@Nullable String cause) {
    return new Message(
        sentence(cause == null || cause.isEmpty() ? "it failed" : cause), Tone.ERROR);
  }

  /** Some words with a capital first. */
  public static String sentence(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}

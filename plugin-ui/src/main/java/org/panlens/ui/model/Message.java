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
    String text = cause == null || cause.isEmpty() ? "it failed" : cause;
    return new Message(Character.toUpperCase(text.charAt(0)) + text.substring(1), Tone.ERROR);
  }
}

package org.panlens.cli.doctor;

import java.util.Locale;

/** The result of one check. The advice is empty when all is well. */
record Finding(Level level, String fact, String advice) {
  enum Level {
    OK,
    /** The plugin makes the right sound, but something else is missing or could be better. */
    NOTE,
    FAULT
  }

  static Finding ok(String fact) {
    return new Finding(Level.OK, fact, "");
  }

  static Finding note(String fact, String advice) {
    return new Finding(Level.NOTE, fact, advice);
  }

  static Finding fault(String fact, String advice) {
    return new Finding(Level.FAULT, fact, advice);
  }

  boolean isFault() {
    return level == Level.FAULT;
  }

  String text() {
    String label = isFault() ? level.name() : level.name().toLowerCase(Locale.ROOT);
    return String.format("%-7s%s", label, fact) + (advice.isEmpty() ? "" : "\n       " + advice);
  }
}

package org.panlens.ui.input;

/** A key and the modifiers that were down with it. */
public record KeyStroke(Key key, boolean shift, boolean control) {

  /** A key pressed by itself. */
  public static KeyStroke of(Key key) {
    return new KeyStroke(key, false, false);
  }
}

package org.panlens.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.panlens.PanlensException;

/** A value being typed over the control that shows it. */
public final class Entry implements Popup {
  private final String controlId;
  private final String initial;
  private final TextLine line;
  private final Consumer<String> accept;

  /** An entry whose action throws a {@link PanlensException} for text that is no valid value. */
  public Entry(String controlId, String initial, Consumer<String> accept) {
    this.controlId = controlId;
    this.initial = initial;
    this.line = new TextLine(initial);
    this.accept = accept;
  }

  public String controlId() {
    return controlId;
  }

  @Override
  public Optional<TextLine> line() {
    return Optional.of(line);
  }

  @Override
  public boolean confirm() {
    // What is shown is rounded, so confirming it untouched must not change the value.
    if (!line.text().equals(initial)) {
      accept.accept(line.text());
    }
    return true;
  }
}

package org.panlens.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.panlens.PanlensException;

/**
 * A value being typed over the control that shows it.
 *
 * @param accept throws a {@link PanlensException} for text that is no valid value
 */
public record ValueEntry(String controlId, String initial, Consumer<String> accept, TextLine typed)
    implements Popup {
  public ValueEntry(String controlId, String initial, Consumer<String> accept) {
    this(controlId, initial, accept, new TextLine(initial, () -> {}));
  }

  @Override
  public Optional<TextLine> line() {
    return Optional.of(typed);
  }

  @Override
  public boolean confirm() {
    // What is shown is rounded, so confirming it untouched must not change the value.
    if (!typed.text().equals(initial)) {
      accept.accept(typed.text());
    }
    return true;
  }
}

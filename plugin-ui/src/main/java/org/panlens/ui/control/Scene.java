package org.panlens.ui.control;

import java.util.List;
import java.util.Optional;
import org.panlens.ui.input.Pointer;

/**
 * Everything on screen, from the back to the front.
 *
 * @param scale physical pixels to a logical one
 */
public record Scene(List<Element> elements, double scale) {

  /** The control in front under the pointer. */
  public Optional<Control> at(Pointer pointer) {
    for (int i = elements.size() - 1; i >= 0; i--) {
      if (elements.get(i) instanceof Control control && control.contains(pointer)) {
        return Optional.of(control);
      }
    }
    return Optional.empty();
  }

  public Optional<Control> find(String id) {
    return elements.stream()
        .filter(element -> element instanceof Control control && control.id().equals(id))
        .map(Control.class::cast)
        .findFirst();
  }
}

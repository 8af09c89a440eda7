package org.panlens.ui.control;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;

/**
 * Everything on screen, from the back to the front.
 *
 * @param scale physical pixels to a logical one
 */
public record Scene(List<Element> elements, double scale) {

  /** Puts an element in front of the others, and returns it. */
  public <T extends Element> T add(T element) {
    elements.add(element);
    return element;
  }

  public void paint(Canvas canvas, InputState input) {
    canvas.clear(Theme.WINDOW);
    elements.forEach(element -> paint(canvas, element, input));
  }

  /** Redraws only the boxes that move with the music, over the last picture. */
  public void paintLive(Canvas canvas, InputState input) {
    for (Element live : elements) {
      if (live.isLive()) {
        Stream<Element> there = elements.stream().filter(other -> other.box().overlaps(live.box()));
        canvas.clipped(live.box(), () -> there.forEach(element -> paint(canvas, element, input)));
      }
    }
  }

  private static void paint(Canvas canvas, Element element, InputState input) {
    element.paint(canvas, input);
    if (element instanceof Control control && input.hasFocus(control)) {
      canvas.outline(control.box(), 5, 1.5, Theme.TEXT);
    }
  }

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

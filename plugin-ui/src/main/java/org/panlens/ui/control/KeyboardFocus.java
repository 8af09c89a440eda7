package org.panlens.ui.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.ValueEntry;

/**
 * The control that the keyboard works. There is none until Tab is pressed, and none again after
 * Escape or a click, so the host keeps Enter and the arrow keys for its transport.
 */
final class KeyboardFocus {
  private final EditorModel model;
  private @Nullable String id;

  KeyboardFocus(EditorModel model) {
    this.model = model;
  }

  void drop() {
    id = null;
  }

  /** None while a popup hides it. */
  Optional<Control> in(Scene scene) {
    return stops(scene).stream().filter(control -> control.id().equals(id)).findFirst();
  }

  /** What a key does to the focus or with it, if anything. */
  Optional<Runnable> action(KeyStroke stroke, Scene scene) {
    Optional<Control> focused = in(scene);
    if (stroke.control()) {
      return Optional.empty();
    }
    if (stroke.key() == Key.TAB) {
      return Optional.of(() -> step(scene, stroke.shift() ? -1 : 1));
    }
    if (model.popup().isEmpty() && stroke.key() == Key.MENU) {
      return focused
          .or(() -> scene.find("tab" + (model.zones().selected() + 1)))
          .map(control -> () -> openMenu(control, scene.scale()));
    }
    if (model.popup().isEmpty() && stroke.key() == Key.ESCAPE) {
      return focused.map(any -> this::drop);
    }
    return focused.flatMap(control -> control.action(stroke));
  }

  private void openMenu(Control control, double scale) {
    ContextMenus.open(model, control, control.box().centreX(), control.box().centreY(), scale);
  }

  private void step(Scene scene, int direction) {
    if (model.popup().orElse(null) instanceof ValueEntry) {
      // The value is taken, and the next Tab goes on from its control.
      model.confirmPopup();
      return;
    }
    List<String> ids = stops(scene).stream().map(Control::id).toList();
    int now = id == null ? -1 : ids.indexOf(id);
    if (!ids.isEmpty()) {
      id = ids.get(Math.floorMod(now < 0 ? Math.min(0, direction) : now + direction, ids.size()));
    }
  }

  /** The controls that Enter works, of those in front of any popup's backdrop. */
  private static List<Control> stops(Scene scene) {
    List<Control> stops = new ArrayList<>();
    for (Element element : scene.elements()) {
      if (element instanceof Backdrop) {
        stops.clear();
      } else if (element instanceof Control control
          && control.action(KeyStroke.of(Key.ENTER)).isPresent()) {
        stops.add(control);
      }
    }
    return stops;
  }
}

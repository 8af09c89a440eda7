package org.panlens.ui.control;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panlens.link.EditorHost;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Popup;
import org.panlens.ui.model.Standalone;
import org.panlens.ui.model.Transport;
import org.panlens.ui.model.Zones;

/** What the keys do. Any other key is the host's. */
final class Shortcuts {
  private static final double SKIP_SECONDS = 5;

  private final EditorModel model;

  Shortcuts(EditorModel model) {
    this.model = model;
  }

  /** What a key does now, or nothing if the editor has no use for it. */
  Optional<Runnable> action(KeyStroke stroke) {
    Optional<Popup> popup = model.popup();
    return Optional.ofNullable(
        popup.isPresent()
            ? inPopup(popup.get(), stroke)
            : stroke.control() ? withControl(stroke) : plain(stroke));
  }

  private @Nullable Runnable inPopup(Popup popup, KeyStroke stroke) {
    return switch (stroke.key()) {
      case ESCAPE -> model::closePopup;
      case ENTER -> model::confirmPopup;
      case UP -> () -> popup.step(-1);
      case DOWN -> () -> popup.step(1);
      default -> popup.line().<Runnable>map(line -> () -> line.press(stroke)).orElse(null);
    };
  }

  private @Nullable Runnable withControl(KeyStroke stroke) {
    Edits edits = model.edits();
    return switch (stroke.key()) {
      case Z -> stroke.shift() ? edits::redo : edits::undo;
      case Y -> edits::redo;
      case O -> alone(Standalone::browse);
      case E -> alone(Standalone::export);
      default -> null;
    };
  }

  private @Nullable Runnable plain(KeyStroke stroke) {
    Zones zones = model.zones();
    double skip = stroke.shift() ? 1 : SKIP_SECONDS;
    return switch (stroke.key()) {
      case A -> onZone(() -> zones.audition(true));
      case B -> () -> model.listening().toggle(EditorHost.Listening.INPUT);
      case D -> () -> model.listening().toggle(EditorHost.Listening.CHANGE);
      case F2 -> onZone(() -> ContextMenus.rename(model));
      case F -> model.monitor()::toggleFrozen;
      case ONE -> () -> zones.select(0);
      case TWO -> () -> zones.select(1);
      case THREE -> () -> zones.select(2);
      case FOUR -> () -> zones.select(3);
      case DELETE -> onZone(zones::remove);
      case LEFT -> withFile(file -> file.seek(file.position() - skip));
      case RIGHT -> withFile(file -> file.seek(file.position() + skip));
      case HOME -> withFile(Transport::rewind);
      case I -> withFile(Transport::loopFromHere);
      case O -> withFile(Transport::loopToHere);
      case L -> withFile(Transport::toggleLoop);
      case SPACE -> withFile(Transport::playOrPause);
      default -> null;
    };
  }

  /** An action on the selected zone, while the zones are on show. */
  private @Nullable Runnable onZone(Runnable action) {
    return model.zones().unfolded() ? action : null;
  }

  /** An action outside a host. Inside one, the key is the host's. */
  private @Nullable Runnable alone(Consumer<Standalone> action) {
    return model
        .standalone()
        .<Runnable>map(standalone -> () -> action.accept(standalone))
        .orElse(null);
  }

  private @Nullable Runnable withFile(Consumer<Transport> action) {
    return model.transport().<Runnable>map(file -> () -> action.accept(file)).orElse(null);
  }
}

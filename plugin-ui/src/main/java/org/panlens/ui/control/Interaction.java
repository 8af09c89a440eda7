package org.panlens.ui.control;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panlens.ui.input.InputListener;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.Popup;
import org.panlens.ui.model.Standalone;

/** Routes the user's input to the controls. */
public final class Interaction implements InputListener {
  private static final long DOUBLE_CLICK_NANOS = 450_000_000;
  private static final double DOUBLE_CLICK_DISTANCE = 5;
  private static final Set<Key> REPEATING = Set.of(Key.TAB, Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT);

  private final EditorModel model;
  private final Supplier<Scene> layout;
  private final LongSupplier nanos;
  private final Shortcuts shortcuts;
  private final KeyboardFocus focus;
  private final Set<Key> keysDown = new HashSet<>();
  private Pointer pointer = Pointer.AWAY;
  private Drag drag = Drag.NONE;
  private @Nullable String heldId;
  private @Nullable Click firstClick;
  private Pointer lastLookedAt = Pointer.AWAY;
  private boolean acted;

  private record Click(String id, Pointer pointer, long nanos) {
    boolean isRepeatedBy(Click next) {
      double distance = Math.hypot(next.pointer.x() - pointer.x(), next.pointer.y() - pointer.y());
      return next.id.equals(id)
          && distance < DOUBLE_CLICK_DISTANCE
          && next.nanos - nanos < DOUBLE_CLICK_NANOS;
    }
  }

  public Interaction(EditorModel model, Supplier<Scene> layout, LongSupplier nanos) {
    this.model = model;
    this.layout = layout;
    this.nanos = nanos;
    this.shortcuts = new Shortcuts(model);
    this.focus = new KeyboardFocus(model);
  }

  /** What the pointer and the keyboard are on in a scene. */
  public InputState state(Scene scene) {
    Optional<Control> control = heldId != null ? scene.find(heldId) : scene.at(pointer);
    return new InputState(control, heldId != null, pointer, focus.in(scene));
  }

  /** Whether the user has done anything since {@link #takeActivity}. */
  public boolean hasActivity() {
    return acted || !pointer.equals(lastLookedAt);
  }

  public boolean takeActivity() {
    boolean active = hasActivity();
    acted = false;
    lastLookedAt = pointer;
    return active;
  }

  @Override
  public void moved(Pointer now) {
    pointer = now;
    drag.move().accept(now);
  }

  @Override
  public void pressed(Pointer now) {
    released(now);
    focus.drop();
    layout.get().at(now).ifPresent(control -> act(() -> press(control)));
  }

  @Override
  public void released(Pointer now) {
    Drag ending = drag;
    pointer = now;
    drag = Drag.NONE;
    heldId = null;
    act(() -> ending.release().accept(now));
  }

  @Override
  public void askedForMenu(Pointer now) {
    pointer = now;
    if (model.popup().orElse(null) instanceof Menu) {
      act(model::closePopup);
    }
    layout
        .get()
        .at(now)
        .ifPresent(
            control -> act(() -> ContextMenus.open(model, control, now.x(), now.y(), now.scale())));
  }

  @Override
  public void scrolled(Pointer now, double notches) {
    if (heldId == null && notches != 0) {
      layout.get().at(now).ifPresent(control -> act(() -> control.scroll(now, notches)));
    }
  }

  @Override
  public boolean keyPressed(KeyStroke stroke) {
    Scene scene = layout.get();
    Optional<Runnable> action = focus.action(stroke, scene).or(() -> shortcuts.action(stroke));
    // A held key repeats. That suits typing, stepping and undo, but would remove one zone after
    // another.
    if (keysDown.add(stroke.key())
        || REPEATING.contains(stroke.key())
        || stroke.control()
        || model.popup().isPresent()) {
      action.ifPresent(this::act);
    }
    return action.isPresent();
  }

  @Override
  public void keyReleased(Key key) {
    keysDown.remove(key);
    if (key == Key.A && model.zones().auditioning()) {
      act(() -> model.zones().audition(false));
    }
  }

  @Override
  public void typed(String text) {
    model.popup().flatMap(Popup::line).ifPresent(line -> act(() -> line.type(text)));
  }

  @Override
  public void dropped(String path) {
    model.standalone().ifPresent(standalone -> act(() -> standalone.player().open(Path.of(path))));
  }

  @Override
  public boolean closing() {
    acted = true;
    return model.standalone().map(Standalone::mayClose).orElse(true);
  }

  private void press(Control control) {
    Click click = new Click(control.id(), pointer, nanos.getAsLong());
    boolean again = firstClick != null && firstClick.isRepeatedBy(click);
    firstClick = again ? null : click;
    heldId = control.id();
    drag = again ? control.pressAgain(pointer) : control.press(pointer);
  }

  private void act(Runnable action) {
    acted = true;
    model.attempt(action);
  }
}

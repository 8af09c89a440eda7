package org.panlens.ui.model;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.shim.EditorHost;

/**
 * The way to the parameters. The host holds their values; every change reaches it as a gesture.
 *
 * <p>Undo restores only what an edit touched, so it leaves the host's automation alone. A and B
 * each have their own history.
 */
public final class Edits {
  /** Turns of the wheel that follow each other this closely are one gesture. */
  private static final double WHEEL_SECONDS = 0.5;

  private record Slot(Settings settings, String presetName, History history) {}

  private final EditorHost host;
  private Settings settings = Settings.DEFAULTS;
  private History history = new History();
  private @Nullable Slot other;
  private boolean onB;
  private @Nullable Gesture open;
  private @Nullable Gesture wheel;
  private double wheelIdle;

  Edits(EditorHost host) {
    this.host = host;
  }

  /** The host's values now. */
  public Settings settings() {
    for (Parameter parameter : Parameters.ALL) {
      if (parameter.snap(host.value(parameter)) != settings.get(parameter)) {
        settings = settings.with(parameter, host.value(parameter));
      }
    }
    return settings;
  }

  public double get(Parameter parameter) {
    return parameter.snap(host.value(parameter));
  }

  public boolean isOn(Parameter parameter) {
    return get(parameter) != 0;
  }

  /** Starts an edit, after ending any that is still open. */
  public Gesture begin() {
    finish();
    Gesture gesture = new Gesture(host, history);
    open = gesture;
    return gesture;
  }

  /** Makes a whole edit at once. */
  public void edit(Consumer<Gesture> changes) {
    Gesture gesture = begin();
    changes.accept(gesture);
    gesture.end();
  }

  public void set(Parameter parameter, double value) {
    edit(gesture -> gesture.set(parameter, value));
  }

  public void toggle(Parameter parameter) {
    set(parameter, isOn(parameter) ? 0 : 1);
  }

  /** Changes a parameter by notches of the wheel. */
  public void turn(Parameter parameter, double notches, boolean fine) {
    if (wheel == null || !wheel.holds(parameter)) {
      wheel = begin().hold(parameter);
    }
    wheelIdle = 0;
    wheel.set(parameter, Steps.turn(parameter, get(parameter), notches, fine));
  }

  /** Takes on all that a preset sets, and its name. */
  public void load(Preset preset) {
    edit(
        gesture -> {
          apply(gesture, preset.settings(), preset.name());
          if (preset.namesLatency()) {
            gesture.set(Parameters.LATENCY, preset.settings().get(Parameters.LATENCY));
          }
        });
  }

  public boolean canUndo() {
    return history.canUndo();
  }

  public boolean canRedo() {
    return history.canRedo();
  }

  public void undo() {
    finish();
    history.undo().ifPresent(this::restore);
  }

  public void redo() {
    finish();
    history.redo().ifPresent(this::restore);
  }

  /** Whether B is the side of the comparison that is heard. */
  public boolean onB() {
    return onB;
  }

  /** Goes to A or to B. B starts as a copy of A. */
  public void compare(boolean wantB) {
    if (wantB != onB) {
      finish();
      Slot next = other != null ? other : copy();
      other = new Slot(settings(), host.presetName(), history);
      onB = wantB;
      history = next.history();
      unrecorded(gesture -> apply(gesture, next.settings(), next.presetName()));
    }
  }

  /** Makes the side that is not heard a copy of the one that is. */
  public void copyToOther() {
    other = copy();
  }

  /** Ends the edit that is open, if any. */
  public void finish() {
    if (open != null) {
      open.end();
    }
    open = null;
    wheel = null;
  }

  void elapse(double seconds) {
    wheelIdle += seconds;
    if (wheel != null && wheelIdle > WHEEL_SECONDS) {
      finish();
    }
  }

  private Slot copy() {
    return new Slot(settings(), host.presetName(), new History());
  }

  private void apply(Gesture gesture, Settings wanted, String presetName) {
    for (Parameter parameter : Parameters.ALL) {
      if (parameter.inPresets()) {
        gesture.set(parameter, wanted.get(parameter));
      }
    }
    host.setPresetName(presetName);
  }

  private void restore(History.Snapshot snapshot) {
    unrecorded(gesture -> snapshot.values().forEach(gesture::set));
    snapshot.presetName().ifPresent(host::setPresetName);
  }

  private void unrecorded(Consumer<Gesture> changes) {
    Gesture gesture = new Gesture(host, new History());
    changes.accept(gesture);
    gesture.end();
  }
}

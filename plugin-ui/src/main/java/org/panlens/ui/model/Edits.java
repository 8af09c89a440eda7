package org.panlens.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetLibrary;

/**
 * The way to the parameters. The host holds their values; every change reaches it as a gesture.
 *
 * <p>Undo restores only what an edit touched, so it leaves the host's automation alone. A and B
 * each have their own history.
 */
public final class Edits {
  /** Turns of the wheel that follow each other this closely are one gesture. */
  private static final double WHEEL_SECONDS = 0.5;

  private final EditorHost host;
  private final ProjectTexts texts;
  private final History history;
  private final PendingZones pendingZones = new PendingZones();
  private Settings settings = Settings.DEFAULTS;
  private int recalls;
  private String presetName = "";
  private @Nullable Gesture open;
  private @Nullable Gesture wheel;
  private double wheelIdle;

  Edits(EditorHost host, PresetLibrary library) {
    this.host = host;
    texts = new ProjectTexts(host, library);
    history = new History(host, texts);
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
    Gesture gesture = new Gesture(host, texts, pendingZones, history::add);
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
    wheel.set(parameter, ValueSteps.turn(parameter, get(parameter), notches, fine));
  }

  /** Takes on all that a preset sets, its name and its zones' names. */
  public void load(Preset preset) {
    recall();
    edit(
        gesture -> {
          gesture.take(Snapshot.of(preset.settings(), ProjectTexts.of(preset)).whole());
          Parameters.ALL.stream()
              .filter(parameter -> !parameter.inPresets() && preset.sets(parameter))
              .forEach(parameter -> gesture.set(parameter, preset.settings().get(parameter)));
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
    pendingZones.dropUnmade(settings());
  }

  public void redo() {
    finish();
    history.redo().ifPresent(this::restore);
  }

  /** Whether B is the side of the comparison that is heard. */
  public boolean onB() {
    return !texts.get(ProjectTexts.SIDE).isEmpty();
  }

  /**
   * Goes to A or to B. B starts as a copy of A. A copy can then be undone on the side that it hit.
   */
  public void compare(boolean wantB) {
    if (wantB != onB()) {
      finish();
      recall();
      String heard = heard();
      String next = texts.get(ProjectTexts.OTHER).isEmpty() ? heard : texts.get(ProjectTexts.OTHER);
      Optional<String> overwritten =
          history.withdraw(ProjectTexts.OTHER).filter(text -> !text.isEmpty());
      texts.put(ProjectTexts.OTHER, heard);
      texts.put(ProjectTexts.SIDE, wantB ? "B" : "");
      restore(Snapshot.decode(next).whole());
      overwritten.ifPresent(
          text -> history.add(Snapshot.decode(text).whole(), Snapshot.decode(next).whole()));
    }
  }

  /** Makes the side that is not heard a copy of the one that is. */
  public void copyToOther() {
    edit(gesture -> gesture.setText(ProjectTexts.OTHER, heard()));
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
    if (!host.presetName().equals(presetName)) { // the host, too, recalls presets
      presetName = host.presetName();
      pendingZones.dropUnmade(settings());
    }
  }

  ProjectTexts texts() {
    return texts;
  }

  PendingZones pendingZones() {
    return pendingZones;
  }

  /** How often all the settings have been replaced. */
  int recalls() {
    return recalls;
  }

  /** Changes values with no step to undo. */
  void restore(Snapshot snapshot) {
    Gesture gesture = new Gesture(host, texts, new PendingZones(), (before, after) -> {});
    gesture.take(snapshot);
    gesture.end();
  }

  private void recall() {
    pendingZones.clear();
    recalls++;
  }

  private String heard() {
    return Snapshot.of(
            settings(),
            ProjectTexts.ofSettings().stream().collect(Collectors.toMap(key -> key, texts::get)))
        .encode();
  }
}

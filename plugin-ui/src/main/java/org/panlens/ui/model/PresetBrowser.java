package org.panlens.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.panlens.preset.Preset;

/** The list of presets, where a click loads one, and the steps to save, rename and delete. */
public final class PresetBrowser implements Popup {
  /** What the browser is asking for. */
  public enum Task {
    BROWSE,
    SAVE,
    /** Saving would replace another preset, and waits for a yes. */
    REPLACE,
    RENAME,
    DELETE
  }

  private final Presets presets;
  private final Consumer<Message> notices;
  private final TextLine line = new TextLine("", () -> {});
  private final Scroll scroll = new Scroll();
  private Task task = Task.BROWSE;

  PresetBrowser(Presets presets, Consumer<Message> notices) {
    this.presets = presets;
    this.notices = notices;
    presets.rescan();
    presets.problems().stream().findFirst().map(Message::error).ifPresent(notices);
    revealCurrent();
  }

  public Task task() {
    return task;
  }

  public Scroll scroll() {
    return scroll;
  }

  /** The current preset if it is the user's, and so can be renamed and deleted. */
  public Optional<Preset> own() {
    return presets.current().filter(presets::isUsers);
  }

  public void start(Task wanted) {
    task = wanted;
    line.replace(own().map(Preset::name).orElse(""));
  }

  public void load(Preset preset) {
    task = Task.BROWSE;
    presets.load(preset);
  }

  /** The question that the task asks. */
  public String question() {
    return switch (task) {
      case BROWSE -> "";
      case SAVE -> "Save as";
      case RENAME -> "Rename to";
      case REPLACE -> "Replace “" + line.text().strip() + "”?";
      case DELETE -> "Delete “" + presets.name() + "” for good?";
    };
  }

  @Override
  public Optional<TextLine> line() {
    return task == Task.SAVE || task == Task.RENAME ? Optional.of(line) : Optional.empty();
  }

  @Override
  public boolean confirm() {
    switch (task) {
      case BROWSE -> {
        return true;
      }
      case SAVE, REPLACE -> {
        return save();
      }
      case RENAME -> own().ifPresent(preset -> presets.rename(preset, line.text()));
      case DELETE -> own().ifPresent(presets::delete);
    }
    task = Task.BROWSE;
    revealCurrent();
    return false;
  }

  @Override
  public void step(int direction) {
    if (task == Task.BROWSE) {
      presets.step(direction);
      revealCurrent();
    }
  }

  private boolean save() {
    presets.rescan();
    Optional<Preset> replaced = presets.replacedBy(line.text());
    if (task == Task.SAVE && replaced.isPresent() && !replaced.equals(own())) {
      task = Task.REPLACE;
      return false;
    }
    presets.save(line.text());
    notices.accept(Message.good("Saved “" + presets.name() + "”."));
    return true;
  }

  private void revealCurrent() {
    presets.current().map(presets.all()::indexOf).ifPresent(scroll::reveal);
  }
}

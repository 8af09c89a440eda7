package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.panlens.internal.align.Misalignment;
import org.panlens.param.Settings;

/** What the editor does only outside a host: opening, exporting and closing. */
public final class Standalone {

  private final EditorModel model;
  private final Player player;
  private final Settings initial;
  private Optional<Transport> known;
  private ExportChoice choice = ExportChoice.USUAL;
  private boolean quit;

  Standalone(EditorModel model, Player player) {
    this.model = model;
    this.player = player;
    initial = model.edits().settings();
    known = player.transport();
    player
        .preset()
        .ifPresent(preset -> ProjectTexts.of(preset).forEach(model.edits().texts()::put));
  }

  public Player player() {
    return player;
  }

  public void browse() {
    Path near = player.transport().map(Transport::suggestedExport).orElseGet(FileBrowser::home);
    model.open(FileBrowser.toOpen("Open a file", near, player::isMedia, player::open));
  }

  public void export() {
    player
        .transport()
        .map(Transport::suggestedExport)
        .ifPresent(
            file ->
                model.open(FileBrowser.toSave("Export", file, player::isMedia, this::exportTo)));
  }

  private void exportTo(Path file) {
    player.export(
        file, choice.forKind(FileBrowser.extensionOf(String.valueOf(file.getFileName()))));
  }

  public ExportChoice choice() {
    return choice;
  }

  public void choose(ExportChoice wanted) {
    choice = wanted;
  }

  /** Whether the window may close at once. If work would be lost, this asks instead. */
  public boolean mayClose() {
    Settings now = model.edits().settings();
    boolean exported = player.exported().equals(Optional.of(now));
    if (now.equals(initial) || exported || !model.presets().modified()) {
      return true;
    }
    model.open(
        new Question(
            "These settings are neither saved nor exported.",
            List.of(
                Menu.Item.of(
                    "Save as…",
                    "Save them as a preset.",
                    () -> model.openPresets(PresetBrowser.Task.SAVE)),
                Menu.Item.of("Discard", "Close, and lose them.", () -> quit = true),
                Menu.Item.of("Cancel", "Go on working.", () -> {}))));
    return false;
  }

  /** Whether the user has agreed to close after all. */
  public boolean quit() {
    return quit;
  }

  /** Lets go of what belonged to the last file, once another has taken its place. */
  void follow() {
    player.poll();
    if (!known.equals(player.transport())) {
      if (known.isPresent()) {
        model.alignment().mend(Misalignment.NONE);
      }
      known = player.transport();
      model.monitor().forget();
      model.alignment().follow();
    }
  }
}

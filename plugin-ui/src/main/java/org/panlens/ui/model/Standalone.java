package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.panlens.internal.align.Skew;
import org.panlens.param.Settings;

/** What the editor does only outside a host: opening, exporting and closing. */
public final class Standalone {

  private final Session session;
  private final Player player;
  private final Settings initial;
  private Optional<Transport> known;
  private ExportChoice choice = ExportChoice.USUAL;
  private boolean quit;

  Standalone(Session session, Player player) {
    this.session = session;
    this.player = player;
    initial = session.edits().settings();
    known = player.transport();
    player
        .preset()
        .ifPresent(preset -> ProjectTexts.of(preset).forEach(session.edits().notes()::put));
  }

  public Player player() {
    return player;
  }

  public void browse() {
    Path near = player.transport().map(Transport::suggestedExport).orElseGet(FileBrowser::home);
    session.open(FileBrowser.toOpen("Open a file", near, player::isMedia, player::open));
  }

  public void export() {
    player
        .transport()
        .map(Transport::suggestedExport)
        .ifPresent(
            file ->
                session.open(FileBrowser.toSave("Export", file, player::isMedia, this::exportTo)));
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
    Settings now = session.edits().settings();
    boolean exported = player.exported().equals(Optional.of(now));
    if (now.equals(initial) || exported || !session.presets().modified()) {
      return true;
    }
    session.open(
        new Question(
            "These settings are neither saved nor exported.",
            List.of(
                Menu.Item.of(
                    "Save as…",
                    "Save them as a preset.",
                    () -> session.openPresets(PresetBrowser.Task.SAVE)),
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
        session.alignment().mend(Skew.NONE);
      }
      known = player.transport();
      session.monitor().forget();
      session.alignment().follow();
    }
  }
}

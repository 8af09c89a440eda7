package org.panlens.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.panlens.internal.align.Skew;
import org.panlens.param.Settings;

/** What the editor does only outside a host: opening, looping, exporting and closing. */
public final class Standalone {
  private static final double SHORTEST_LOOP_SECONDS = 0.1;

  /** The length of a loop that is made with one click. */
  private static final double USUAL_LOOP_SECONDS = 8;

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
  }

  public Optional<Transport> transport() {
    return player.transport();
  }

  public List<Message> messages() {
    return player.messages();
  }

  public void open(Path file) {
    player.open(file);
  }

  public void browse() {
    Path near = transport().map(Transport::suggestedExport).orElseGet(FileBrowser::home);
    session.open(FileBrowser.toOpen("Open a file", near, player::open));
  }

  public void export() {
    transport()
        .ifPresent(
            transport ->
                session.open(
                    FileBrowser.toSave(
                        "Export",
                        transport.suggestedExport(),
                        file ->
                            transport.export(
                                file,
                                choice.forKind(
                                    FileBrowser.extensionOf(
                                        String.valueOf(file.getFileName())))))));
  }

  public ExportChoice choice() {
    return choice;
  }

  public void choose(ExportChoice wanted) {
    choice = wanted;
  }

  public void skip(double seconds) {
    transport().ifPresent(transport -> transport.seek(transport.position() + seconds));
  }

  /** Goes to the start of the loop, or of the file. */
  public void rewind() {
    transport()
        .ifPresent(
            transport -> transport.seek(transport.loop().map(Transport.Loop::from).orElse(0.0)));
  }

  /** Loops between two times, in either order, unless they are too close to mean that. */
  public void loop(double one, double other) {
    transport()
        .ifPresent(
            transport -> {
              double from = Math.max(0, Math.min(one, other));
              double to = Math.min(transport.seconds(), Math.max(one, other));
              if (to - from >= SHORTEST_LOOP_SECONDS) {
                transport.setLoop(Optional.of(new Transport.Loop(from, to)));
              }
            });
  }

  /** Starts the loop at the playhead. It keeps its end if that still lies ahead. */
  public void loopFromHere() {
    transport()
        .ifPresent(
            t ->
                loop(
                    t.position(),
                    t.loop()
                        .map(Transport.Loop::to)
                        .filter(to -> to > t.position())
                        .orElse(t.seconds())));
  }

  public void loopToHere() {
    transport()
        .ifPresent(
            t ->
                loop(
                    t.loop()
                        .map(Transport.Loop::from)
                        .filter(from -> from < t.position())
                        .orElse(0.0),
                    t.position()));
    rewind();
  }

  public void toggleLoop() {
    transport()
        .ifPresent(
            t -> {
              if (t.loop().isPresent()) {
                t.setLoop(Optional.empty());
              } else {
                loop(t.position(), t.position() + USUAL_LOOP_SECONDS);
              }
            });
  }

  /** Whether the window may close at once. If work would be lost, this asks instead. */
  public boolean mayClose() {
    Settings now = session.edits().settings();
    boolean exported = transport().flatMap(Transport::exported).equals(Optional.of(now));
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
    if (!known.equals(transport())) {
      if (known.isPresent()) {
        session.alignment().mend(Skew.NONE);
      }
      known = transport();
      session.monitor().forget();
      session.alignment().follow();
    }
  }
}

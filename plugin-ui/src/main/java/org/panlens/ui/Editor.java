package org.panlens.ui;

import org.jspecify.annotations.Nullable;
import org.panlens.link.EditorHost;
import org.panlens.preset.PresetLibrary;
import org.panlens.ui.control.InputState;
import org.panlens.ui.control.Interaction;
import org.panlens.ui.control.Scene;
import org.panlens.ui.layout.EditorLayout;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Player;
import org.panlens.ui.model.Redraw;
import org.panlens.ui.model.Standalone;
import org.panlens.ui.window.EditorWindow;

/** Runs the editor: takes input, lets time pass, and draws only when something has changed. */
public final class Editor implements AutoCloseable {

  /** On a busy machine, catching up on more sound than this would leave the controls unanswered. */
  private static final double BACKLOG_SECONDS = 0.3;

  private final EditorHost host;
  private final EditorModel model;
  private final Interaction interaction;
  private final EditorWindow window;

  private final FramePacer pace;
  private String title;
  private long lastStep = System.nanoTime();

  /**
   * Opens the editor's window.
   *
   * @param player null inside a host
   * @throws NoWindowException if there is no display or no OpenGL
   */
  public Editor(EditorHost host, PresetLibrary library, @Nullable Player player) {
    this.host = host;
    model = new EditorModel(host, library, player, FileManager::show);
    model.monitor().limitTo(BACKLOG_SECONDS);
    interaction = new Interaction(model, this::scene, System::nanoTime);
    title = title();
    window = EditorWindow.open(host, title, interaction);
    pace = new FramePacer(window.software());
  }

  /** Runs until the host or the user closes the editor. */
  public void run() {
    while (host.poll()
        && !window.closed()
        && model.standalone().filter(Standalone::quit).isEmpty()) {
      step();
      awaitNextStep();
    }
  }

  private void step() {
    long now = System.nanoTime();
    double seconds = (now - lastStep) / 1e9;
    lastStep = now;
    window.follow(host.window());
    if (!window.viewable()) {
      model.releaseAll();
      return;
    }
    Redraw change = model.elapse(seconds);
    if (!title.equals(title())) {
      title = title();
      window.setTitle(title);
    }
    boolean whole = pace.drawsAll(seconds, interaction.takeActivity(), change) || window.damaged();
    if (!whole && change == Redraw.NOTHING) {
      return;
    }
    Scene scene = scene();
    InputState input = interaction.state(scene);
    window.setCursor(input.cursor());
    // A popup's shadow reaches past its box.
    if (whole || model.popup().isPresent()) {
      window.show(canvas -> scene.paint(canvas, input));
    } else {
      window.show(canvas -> scene.paintLive(canvas, input));
    }
    pace.drew(sinceStep());
  }

  /** Takes the user's input until the next step is due. Edits reach the host at once. */
  private void awaitNextStep() {
    do {
      window.awaitEvents(period() - sinceStep());
    } while (sinceStep() < period());
  }

  private double period() {
    return pace.period(interaction.hasActivity());
  }

  private String title() {
    return model.transport().map(transport -> transport.title() + " - ").orElse("") + "Panlens";
  }

  private double sinceStep() {
    return (System.nanoTime() - lastStep) / 1e9;
  }

  private Scene scene() {
    return EditorLayout.of(model, window.viewport());
  }

  @Override
  public void close() {
    model.releaseAll();
    window.close();
  }
}

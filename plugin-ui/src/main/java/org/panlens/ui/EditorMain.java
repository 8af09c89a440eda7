package org.panlens.ui;

import org.panlens.link.EditorHost;
import org.panlens.link.PluginLink;
import org.panlens.preset.PresetLibrary;
import org.panlens.ui.window.NoWindowException;

/** The editor's process, which the plugin starts when the host opens its window. */
public final class EditorMain {
  /** Tells the plugin that starting the editor again would not help. */
  private static final int CANNOT_RUN_HERE = 3;

  private EditorMain() {}

  public static void main(String[] args) {
    EditorHost host = PluginLink.connect();
    try (Editor editor = new Editor(host, PresetLibrary.standard(), null)) {
      editor.run();
    } catch (NoWindowException e) {
      System.err.println("editor: " + e.getMessage());
      System.exit(CANNOT_RUN_HERE);
    }
  }
}

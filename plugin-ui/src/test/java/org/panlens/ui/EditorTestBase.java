package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each test a fresh editor with its zones on show, and checks that it leaves the host no
 * gesture open.
 */
abstract class EditorTestBase {
  @TempDir Path folder;
  HeadlessEditor editor;
  FakeHost host;

  @BeforeEach
  void openEditor() {
    editor = new HeadlessEditor(folder.resolve("presets")).withZones();
    host = editor.host;
  }

  /** Closes the editor, and opens another on the same plugin. */
  void reopen() {
    editor.model.releaseAll();
    editor = new HeadlessEditor(folder.resolve("presets"), host, null).withZones();
  }

  @AfterEach
  void leaveNothingHeld() {
    editor.elapse(1);
    assertThat(host.held).isEmpty();
  }
}

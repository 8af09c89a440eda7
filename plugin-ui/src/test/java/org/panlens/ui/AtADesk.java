package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh editor, and checks that it leaves the host no gesture open. */
abstract class AtADesk {
  @TempDir Path folder;
  Desk desk;
  FakeHost host;

  @BeforeEach
  void sitDown() {
    desk = new Desk(folder.resolve("presets"));
    host = desk.host;
  }

  /** Closes the editor, and opens another on the same plugin. */
  void reopen() {
    desk.session.letGo();
    desk = new Desk(folder.resolve("presets"), host, null);
  }

  @AfterEach
  void leaveNothingHeld() {
    desk.elapse(1);
    assertThat(host.held).isEmpty();
  }
}

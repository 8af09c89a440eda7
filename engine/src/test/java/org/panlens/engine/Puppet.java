package org.panlens.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A test's hold on {@link PuppetEditorMain}. */
record Puppet(Path folder) {

  /** A rig whose plugin has this puppet for its editor. */
  Rig rig(String... javaOptions) throws IOException {
    return new Rig(
        folder,
        Rig.mainIs(folder, "org.panlens.ui.EditorMain", PuppetEditorMain.class, javaOptions));
  }

  void order(String... lines) throws IOException {
    Path orders = folder.resolve("orders");
    PuppetEditorMain.replace(orders, String.join("\n", lines));
    Rig.await("the editor to take its orders", () -> !Files.exists(orders));
  }

  void awaitView(String part) {
    try {
      Rig.await(part, () -> Rig.textOf(folder.resolve("view")).contains(part));
    } catch (AssertionError e) {
      throw new AssertionError("the editor sees " + Rig.textOf(folder.resolve("view")), e);
    }
  }
}

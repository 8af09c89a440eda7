package org.panlens.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A test's hold on {@link ScriptedEditorMain}. */
record ScriptedEditor(Path folder) {

  /** A rig whose plugin has this puppet for its editor. */
  TestHost rig(String... javaOptions) throws IOException {
    return new TestHost(
        folder,
        TestHost.mainIs(
            folder, "org.panlens.ui.EditorMain", ScriptedEditorMain.class, javaOptions));
  }

  void order(String... lines) throws IOException {
    Path orders = folder.resolve("orders");
    ScriptedEditorMain.replace(orders, String.join("\n", lines));
    TestHost.await("the editor to take its orders", () -> !Files.exists(orders));
  }

  void awaitView(String part) {
    try {
      TestHost.await(part, () -> TestHost.textOf(folder.resolve("view")).contains(part));
    } catch (AssertionError e) {
      throw new AssertionError("the editor sees " + TestHost.textOf(folder.resolve("view")), e);
    }
  }
}

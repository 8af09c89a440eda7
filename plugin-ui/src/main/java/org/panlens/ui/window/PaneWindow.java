package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;

import org.lwjgl.system.MemoryUtil;
import org.panlens.link.EditorHost;
import org.panlens.link.Pane;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.InputListener;

/**
 * The shim's window inside the host's. A hidden window here only lends its OpenGL context. The shim
 * knows the screen's scale, and gives it as the host's.
 */
final class PaneWindow extends EditorWindow {
  private final Pane pane;
  private final PaneInput input;

  PaneWindow(Pane pane, EditorHost.Window asked, InputListener listener) {
    super(asked, Glfw.createWindow("Panlens", 1, 1));
    this.pane = pane;
    input = new PaneInput(handle, listener, () -> viewport().scale());
  }

  @Override
  void resize(int wantedWidth, int wantedHeight) {
    width = wantedWidth;
    height = wantedHeight;
  }

  @Override
  public void awaitEvents(double seconds) {
    glfwPollEvents(); // even a hidden window must answer what is broadcast
    pane.await(seconds, input::take);
  }

  @Override
  boolean isMapped() {
    return pane.isSeen();
  }

  @Override
  void present(Framebuffer picture) {
    long pixels = pane.pixels(width, height);
    if (pixels != MemoryUtil.NULL) {
      picture.copyTo(pixels);
      pane.present(width, height);
    }
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  void showCursor(Cursor cursor) {
    pane.setCursor(cursor.ordinal());
  }
}

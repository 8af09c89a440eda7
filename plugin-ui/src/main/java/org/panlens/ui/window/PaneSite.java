package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwTerminate;

import java.util.function.DoubleSupplier;
import org.lwjgl.system.MemoryUtil;
import org.panlens.link.EditorHost;
import org.panlens.link.Pane;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.InputListener;

/** The shim's window inside the host's. A hidden window here only lends its OpenGL context. */
final class PaneSite implements Site {
  private final Pane pane;
  private final PaneInput input;
  private int width;
  private int height;

  PaneSite(Pane pane, EditorHost.Window asked, InputListener listener, DoubleSupplier scale) {
    this.pane = pane;
    width = asked.width();
    height = asked.height();
    Glfw.start();
    input = new PaneInput(Glfw.createWindow("Panlens", 1, 1), listener, scale);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  /** The shim knows the screen that the pane is on, and gives any other scale as the host's. */
  @Override
  public double desktopScale() {
    return 1;
  }

  @Override
  public void resize(int wantedWidth, int wantedHeight) {
    width = wantedWidth;
    height = wantedHeight;
  }

  @Override
  public void setVisible(boolean visible) {
    // The shim shows and hides its own window.
  }

  @Override
  public void awaitEvents(double seconds) {
    glfwPollEvents(); // even a hidden window must answer what is broadcast
    pane.await(seconds, input::take);
  }

  @Override
  public boolean closed() {
    return false;
  }

  @Override
  public boolean viewable() {
    return pane.isSeen();
  }

  @Override
  public boolean takeDamage() {
    return false;
  }

  @Override
  public void present(Sheet picture) {
    long pixels = pane.pixels(width, height);
    if (pixels != MemoryUtil.NULL) {
      picture.copyTo(pixels);
      pane.present(width, height);
    }
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  public void setCursor(Cursor cursor) {
    pane.setCursor(cursor.ordinal());
  }

  @Override
  public void setTitle(String title) {
    // The title is the host's.
  }

  @Override
  public void close() {
    glfwTerminate();
  }
}

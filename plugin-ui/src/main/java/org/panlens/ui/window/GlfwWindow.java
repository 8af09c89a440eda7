package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwHideWindow;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetCursor;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowContentScaleCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSizeLimits;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.Callbacks;
import org.panlens.link.EditorHost;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.InputListener;

/** A window of the editor's own: on the desktop, or inside a host's X11 window. */
final class GlfwWindow extends EditorWindow {
  private final @Nullable Embedding embedding;
  private final Map<Cursor, Long> cursors = new EnumMap<>(Cursor.class);

  /** A window that is larger than asked by a factor. */
  GlfwWindow(EditorHost.Window asked, String title, InputListener listener, double growth) {
    super(
        asked,
        Glfw.createWindow(title, (int) (asked.width() * growth), (int) (asked.height() * growth)));
    resized((int) (asked.width() * growth), (int) (asked.height() * growth));
    desktopScale = Glfw.desktopScale();
    boolean alone = asked.parent() == 0;
    embedding = alone ? null : new Embedding(handle, asked.parent());
    if (alone) {
      int leastWidth = (int) (EditorHost.Window.MIN_WIDTH * growth);
      int leastHeight = (int) (EditorHost.Window.MIN_HEIGHT * growth);
      glfwSetWindowSizeLimits(handle, leastWidth, leastHeight, GLFW_DONT_CARE, GLFW_DONT_CARE);
    }
    new GlfwInput(handle, listener, () -> viewport().scale(), embedding).connect();
    glfwSetWindowRefreshCallback(handle, w -> damaged = true);
    glfwSetFramebufferSizeCallback(handle, (w, wide, high) -> resized(wide, high));
    glfwSetWindowContentScaleCallback(handle, (w, across, down) -> rescaled(across));
  }

  private void resized(int newWidth, int newHeight) {
    width = Math.max(1, newWidth);
    height = Math.max(1, newHeight);
    damaged = true;
  }

  private void rescaled(double scale) {
    desktopScale = Math.max(1, scale);
    damaged = true;
  }

  @Override
  void resize(int wantedWidth, int wantedHeight) {
    glfwSetWindowSize(handle, wantedWidth, wantedHeight);
  }

  @Override
  void setVisible(boolean visible) {
    if (embedding != null) {
      embedding.setVisible(visible);
    } else if (visible) {
      glfwShowWindow(handle);
    } else {
      glfwHideWindow(handle);
    }
  }

  @Override
  public void awaitEvents(double seconds) {
    if (seconds > 0) {
      glfwWaitEventsTimeout(seconds);
    } else {
      glfwPollEvents();
    }
    if (embedding != null) {
      embedding.poll();
    }
  }

  @Override
  public boolean closed() {
    return glfwWindowShouldClose(handle) || (embedding != null && embedding.destroyed());
  }

  @Override
  boolean isMapped() {
    return glfwGetWindowAttrib(handle, GLFW_VISIBLE) == GLFW_TRUE;
  }

  @Override
  void present(Framebuffer picture) {
    picture.copyToWindow();
    glfwSwapBuffers(handle);
  }

  @Override
  void showCursor(Cursor cursor) {
    glfwSetCursor(handle, cursors.computeIfAbsent(cursor, Glfw::createCursor));
  }

  @Override
  void release() {
    Callbacks.glfwFreeCallbacks(handle);
    if (embedding != null) {
      embedding.close();
    }
  }
}

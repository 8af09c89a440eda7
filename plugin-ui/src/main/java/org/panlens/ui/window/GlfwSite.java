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
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.Callbacks;
import org.panlens.link.EditorHost;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.InputListener;

/** A window of the editor's own: on the desktop, or inside a host's X11 window. */
final class GlfwSite implements Site {
  private final long window;
  private final @Nullable Embedding embedding;
  private final Map<Cursor, Long> cursors = new EnumMap<>(Cursor.class);
  private double desktopScale;
  private int width;
  private int height;
  private boolean damaged;

  GlfwSite(EditorHost.Window asked, String title, InputListener listener, DoubleSupplier scale) {
    Glfw.start();
    desktopScale = Glfw.desktopScale();
    boolean alone = asked.parent() == 0;
    double growth = alone ? desktopScale : 1;
    width = (int) (asked.width() * growth);
    height = (int) (asked.height() * growth);
    window = Glfw.createWindow(title, width, height);
    embedding = alone ? null : new Embedding(window, asked.parent());
    if (alone) {
      int leastWidth = (int) (EditorHost.Window.MIN_WIDTH * growth);
      int leastHeight = (int) (EditorHost.Window.MIN_HEIGHT * growth);
      glfwSetWindowSizeLimits(window, leastWidth, leastHeight, GLFW_DONT_CARE, GLFW_DONT_CARE);
    }
    GlfwInput.connect(window, listener, scale, embedding);
    glfwSetWindowRefreshCallback(window, w -> damaged = true);
    glfwSetFramebufferSizeCallback(window, (w, wide, high) -> resized(wide, high));
    glfwSetWindowContentScaleCallback(window, (w, across, down) -> rescaled(across));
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
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public double desktopScale() {
    return desktopScale;
  }

  @Override
  public void resize(int wantedWidth, int wantedHeight) {
    glfwSetWindowSize(window, wantedWidth, wantedHeight);
  }

  @Override
  public void setVisible(boolean visible) {
    if (embedding != null) {
      embedding.setVisible(visible);
    } else if (visible) {
      glfwShowWindow(window);
    } else {
      glfwHideWindow(window);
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
    return glfwWindowShouldClose(window) || (embedding != null && embedding.destroyed());
  }

  @Override
  public boolean viewable() {
    return glfwGetWindowAttrib(window, GLFW_VISIBLE) == GLFW_TRUE;
  }

  @Override
  public boolean takeDamage() {
    boolean was = damaged;
    damaged = false;
    return was;
  }

  @Override
  public void present(Sheet picture) {
    picture.copyToWindow();
    glfwSwapBuffers(window);
  }

  @Override
  public void setCursor(Cursor cursor) {
    glfwSetCursor(window, cursors.computeIfAbsent(cursor, Glfw::createCursor));
  }

  @Override
  public void setTitle(String title) {
    glfwSetWindowTitle(window, title);
  }

  @Override
  public void close() {
    Callbacks.glfwFreeCallbacks(window);
    if (embedding != null) {
      embedding.close();
    }
    glfwTerminate();
  }
}

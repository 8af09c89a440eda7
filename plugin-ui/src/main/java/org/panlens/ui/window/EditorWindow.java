package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwHideWindow;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetCursor;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSizeLimits;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;
import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.glGetString;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.opengl.GL;
import org.panlens.shim.EditorHost;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Viewport;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.InputListener;

/** The editor's window: inside a host's, or on its own. One thread does everything with it. */
public final class EditorWindow implements AutoCloseable {
  private final long window;
  private final GlCanvas canvas;
  private final @Nullable Embedding embedding;
  private final double desktopScale;
  private final boolean software;
  private final Map<Cursor, Long> cursors = new EnumMap<>(Cursor.class);
  private EditorHost.Window asked;
  private Cursor cursor = Cursor.ARROW;
  private int width;
  private int height;
  private boolean shown;
  private boolean damaged = true;

  /**
   * Opens the window that a host asks for.
   *
   * @throws NoWindowException if there is no display or no OpenGL
   */
  public EditorWindow(EditorHost.Window asked, String title, InputListener listener) {
    this.asked = asked;
    Glfw.start();
    desktopScale = Glfw.desktopScale();
    boolean alone = asked.parent() == 0;
    double growth = alone ? desktopScale : 1;
    width = (int) (asked.width() * growth);
    height = (int) (asked.height() * growth);
    window = Glfw.createWindow(title, width, height);
    GL.createCapabilities();
    String renderer = Objects.requireNonNullElse(glGetString(GL_RENDERER), "");
    software = renderer.matches("(?i).*(llvmpipe|softpipe|swrast|software).*");
    canvas = new GlCanvas();
    embedding = alone ? null : new Embedding(window, asked.parent());
    if (alone) {
      int leastWidth = (int) (EditorHost.Window.MIN_WIDTH * growth);
      int leastHeight = (int) (EditorHost.Window.MIN_HEIGHT * growth);
      glfwSetWindowSizeLimits(window, leastWidth, leastHeight, GLFW_DONT_CARE, GLFW_DONT_CARE);
    }
    GlfwInput.connect(window, listener, () -> viewport().scale(), embedding);
    glfwSetWindowRefreshCallback(window, w -> damaged = true);
    glfwSetFramebufferSizeCallback(window, (w, wide, high) -> resized(wide, high));
  }

  /** Takes the size, scale and visibility that the host now asks for. */
  public void follow(EditorHost.Window wanted) {
    if (wanted.width() != asked.width() || wanted.height() != asked.height()) {
      glfwSetWindowSize(window, wanted.width(), wanted.height());
    }
    damaged |= !wanted.equals(asked);
    asked = wanted;
    if (wanted.visible() != shown) {
      shown = wanted.visible();
      if (embedding != null) {
        embedding.setVisible(shown);
      } else if (shown) {
        glfwShowWindow(window);
      } else {
        glfwHideWindow(window);
      }
    }
  }

  public Viewport viewport() {
    return Viewport.fit(width, height, asked.scale() > 0 ? asked.scale() : desktopScale);
  }

  /** Waits for input, for a time at most, and gives it to the listener. */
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

  /** Whether the user has closed the window, or the host has destroyed it. */
  public boolean closed() {
    return glfwWindowShouldClose(window) || (embedding != null && embedding.destroyed());
  }

  /** Whether the window is on screen. Some hosts close an editor by hiding a window around it. */
  public boolean viewable() {
    return shown && glfwGetWindowAttrib(window, GLFW_VISIBLE) == GLFW_TRUE;
  }

  /** Whether the last picture has been lost, as when the window was covered or resized. */
  public boolean damaged() {
    return damaged;
  }

  /** Whether the processor draws, for lack of a graphics card. */
  public boolean software() {
    return software;
  }

  /** Draws over the last picture and shows the result. If that was damaged, draw all of it. */
  public void show(Consumer<Canvas> drawing) {
    damaged = false;
    canvas.frame(width, height, viewport().scale(), drawing);
    glfwSwapBuffers(window);
  }

  public void setTitle(String title) {
    glfwSetWindowTitle(window, title);
  }

  public void setCursor(Cursor wanted) {
    if (wanted != cursor) {
      cursor = wanted;
      glfwSetCursor(window, cursors.computeIfAbsent(wanted, Glfw::createCursor));
    }
  }

  private void resized(int newWidth, int newHeight) {
    width = Math.max(1, newWidth);
    height = Math.max(1, newHeight);
    damaged = true;
  }

  @Override
  public void close() {
    canvas.close();
    Callbacks.glfwFreeCallbacks(window);
    if (embedding != null) {
      embedding.close();
    }
    glfwTerminate();
  }
}

package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.glGetString;

import java.util.Objects;
import java.util.function.Consumer;
import org.lwjgl.opengl.GL;
import org.panlens.link.EditorHost;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Viewport;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.InputListener;

/** The editor's window: inside a host's, or on its own. One thread does everything with it. */
public abstract class EditorWindow implements AutoCloseable {
  /** The GLFW window whose OpenGL context is current. */
  final long handle;

  /** In physical pixels, like the height. */
  int width;

  int height;

  /** Physical pixels to a logical one, unless the host says otherwise. */
  double desktopScale = 1;

  boolean damaged = true;

  private final GlCanvas canvas;
  private final boolean software;
  private EditorHost.Window asked;
  private Cursor cursor = Cursor.ARROW;
  private boolean shown;

  EditorWindow(EditorHost.Window asked, long handle) {
    this.asked = asked;
    this.handle = handle;
    width = asked.width();
    height = asked.height();
    GL.createCapabilities();
    String renderer = Objects.requireNonNullElse(glGetString(GL_RENDERER), "");
    software = renderer.matches("(?i).*(llvmpipe|softpipe|swrast|software|basic render).*");
    canvas = new GlCanvas();
  }

  /**
   * Opens the window that a host asks for.
   *
   * @throws NoWindowException if there is no display or no OpenGL
   */
  public static EditorWindow open(EditorHost host, String title, InputListener listener) {
    Glfw.start();
    EditorHost.Window asked = host.window();
    return host.pane()
        .<EditorWindow>map(pane -> new PaneWindow(pane, asked, listener))
        .orElseGet(
            () ->
                new GlfwWindow(
                    asked, title, listener, asked.parent() == 0 ? Glfw.desktopScale() : 1));
  }

  /** Takes the size, scale and visibility that the host now asks for. */
  public void follow(EditorHost.Window wanted) {
    if (wanted.width() != asked.width() || wanted.height() != asked.height()) {
      resize(wanted.width(), wanted.height());
    }
    damaged |= !wanted.equals(asked);
    asked = wanted;
    if (wanted.visible() != shown) {
      shown = wanted.visible();
      setVisible(shown);
    }
  }

  public Viewport viewport() {
    return Viewport.fit(width, height, asked.scale() > 0 ? asked.scale() : desktopScale);
  }

  /** Whether the window is on screen. Some hosts close an editor by hiding a window around it. */
  public boolean viewable() {
    return shown && isMapped();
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
    present(canvas.frame(width, height, viewport().scale(), drawing));
  }

  public void setCursor(Cursor wanted) {
    if (wanted != cursor) {
      cursor = wanted;
      showCursor(wanted);
    }
  }

  public void setTitle(String title) {
    glfwSetWindowTitle(handle, title);
  }

  /** Whether the user has closed the window, or the host has destroyed it. */
  public boolean closed() {
    return false;
  }

  /** Waits for input, for a time at most, and gives it to the listener. */
  public abstract void awaitEvents(double seconds);

  @Override
  public void close() {
    canvas.close();
    release();
    glfwTerminate();
  }

  abstract void resize(int wantedWidth, int wantedHeight);

  /** Whether it and all the windows around it are shown. */
  abstract boolean isMapped();

  abstract void present(Framebuffer picture);

  abstract void showCursor(Cursor wanted);

  /** Shows or hides it, unless the shim does that. */
  void setVisible(boolean visible) {}

  /** Frees what it has besides the GLFW window. */
  void release() {}
}

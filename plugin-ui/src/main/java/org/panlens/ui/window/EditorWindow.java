package org.panlens.ui.window;

import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.glGetString;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.lwjgl.opengl.GL;
import org.panlens.link.EditorHost;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Viewport;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.InputListener;

/** The editor's window: inside a host's, or on its own. One thread does everything with it. */
public final class EditorWindow implements AutoCloseable {
  private final Site site;
  private final GlCanvas canvas;
  private final boolean software;
  private EditorHost.Window asked;
  private Cursor cursor = Cursor.ARROW;
  private boolean shown;
  private boolean damaged = true;

  /**
   * Opens the window that a host asks for.
   *
   * @throws NoWindowException if there is no display or no OpenGL
   */
  public EditorWindow(EditorHost host, String title, InputListener listener) {
    EditorHost.Window first = host.window();
    asked = first;
    DoubleSupplier scale = () -> viewport().scale();
    site =
        host.pane()
            .<Site>map(pane -> new PaneSite(pane, first, listener, scale))
            .orElseGet(() -> new GlfwSite(first, title, listener, scale));
    GL.createCapabilities();
    String renderer = Objects.requireNonNullElse(glGetString(GL_RENDERER), "");
    software = renderer.matches("(?i).*(llvmpipe|softpipe|swrast|software|basic render).*");
    canvas = new GlCanvas();
  }

  /** Takes the size, scale and visibility that the host now asks for. */
  public void follow(EditorHost.Window wanted) {
    if (wanted.width() != asked.width() || wanted.height() != asked.height()) {
      site.resize(wanted.width(), wanted.height());
    }
    damaged |= !wanted.equals(asked);
    asked = wanted;
    if (wanted.visible() != shown) {
      shown = wanted.visible();
      site.setVisible(shown);
    }
  }

  public Viewport viewport() {
    double scale = asked.scale() > 0 ? asked.scale() : site.desktopScale();
    return Viewport.fit(site.width(), site.height(), scale);
  }

  /** Waits for input, for a time at most, and gives it to the listener. */
  public void awaitEvents(double seconds) {
    site.awaitEvents(seconds);
  }

  /** Whether the user has closed the window, or the host has destroyed it. */
  public boolean closed() {
    return site.closed();
  }

  /** Whether the window is on screen. Some hosts close an editor by hiding a window around it. */
  public boolean viewable() {
    return shown && site.viewable();
  }

  /** Whether the last picture has been lost, as when the window was covered or resized. */
  public boolean damaged() {
    damaged |= site.takeDamage();
    return damaged;
  }

  /** Whether the processor draws, for lack of a graphics card. */
  public boolean software() {
    return software;
  }

  /** Draws over the last picture and shows the result. If that was damaged, draw all of it. */
  public void show(Consumer<Canvas> drawing) {
    damaged = false;
    site.present(canvas.frame(site.width(), site.height(), viewport().scale(), drawing));
  }

  public void setTitle(String title) {
    site.setTitle(title);
  }

  public void setCursor(Cursor wanted) {
    if (wanted != cursor) {
      cursor = wanted;
      site.setCursor(wanted);
    }
  }

  @Override
  public void close() {
    canvas.close();
    site.close();
  }
}

package org.panlens.ui.window;

import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.glGetString;

import org.lwjgl.opengl.GL;

/**
 * Sets up all that the editor draws with, in a hidden window, and prints the renderer's name or why
 * it could not. It is a program of its own because a faulty driver can end the process.
 */
public final class GraphicsProbe {
  private GraphicsProbe() {}

  public static void main(String[] args) {
    try {
      Glfw.start();
      Glfw.createWindow("Panlens", 1, 1);
      GL.createCapabilities();
      new GlCanvas().close();
      System.out.println(glGetString(GL_RENDERER));
    } catch (NoWindowException | UnsatisfiedLinkError e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}

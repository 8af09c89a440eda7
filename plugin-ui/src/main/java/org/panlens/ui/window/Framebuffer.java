package org.panlens.ui.window;

import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_NEAREST;
import static org.lwjgl.opengl.GL11C.GL_RGB;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glGenTextures;
import static org.lwjgl.opengl.GL11C.glReadPixels;
import static org.lwjgl.opengl.GL11C.glTexImage2D;
import static org.lwjgl.opengl.GL11C.glTexParameteri;
import static org.lwjgl.opengl.GL11C.glViewport;

import org.lwjgl.opengl.GL12C;
import org.lwjgl.opengl.GL30C;
import org.lwjgl.system.MemoryUtil;

/**
 * A picture that lasts from frame to frame, as a window's does not, so that part can be redrawn.
 */
final class Framebuffer {
  private final int framebuffer = GL30C.glGenFramebuffers();
  private final int texture = glGenTextures();
  private int width;
  private int height;

  /** Directs drawing here. At a new size, the picture is lost. */
  void begin(int wantedWidth, int wantedHeight) {
    GL30C.glBindFramebuffer(GL30C.GL_FRAMEBUFFER, framebuffer);
    if (wantedWidth != width || wantedHeight != height) {
      width = wantedWidth;
      height = wantedHeight;
      glBindTexture(GL_TEXTURE_2D, texture);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
      glTexImage2D(
          GL_TEXTURE_2D,
          0,
          GL_RGB,
          width,
          height,
          0,
          GL12C.GL_BGRA,
          GL_UNSIGNED_BYTE,
          MemoryUtil.NULL);
      GL30C.glFramebufferTexture2D(
          GL30C.GL_FRAMEBUFFER, GL30C.GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    }
    glViewport(0, 0, width, height);
  }

  /** Copies the picture to memory, bottom up, as blue, green, red and a spare byte. */
  void copyTo(long address) {
    glReadPixels(0, 0, width, height, GL12C.GL_BGRA, GL_UNSIGNED_BYTE, address);
  }

  /** Copies the picture to the window's back buffer. */
  void copyToWindow() {
    GL30C.glBindFramebuffer(GL30C.GL_DRAW_FRAMEBUFFER, 0);
    GL30C.glBlitFramebuffer(
        0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  }
}

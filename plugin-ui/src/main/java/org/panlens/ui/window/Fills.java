package org.panlens.ui.window;

import static org.lwjgl.opengl.GL11.GL_MODELVIEW;
import static org.lwjgl.opengl.GL11.glBegin;
import static org.lwjgl.opengl.GL11.glColor4ub;
import static org.lwjgl.opengl.GL11.glEnd;
import static org.lwjgl.opengl.GL11.glLoadIdentity;
import static org.lwjgl.opengl.GL11.glMatrixMode;
import static org.lwjgl.opengl.GL11.glOrtho;
import static org.lwjgl.opengl.GL11.glTexCoord2f;
import static org.lwjgl.opengl.GL11.glVertex2d;
import static org.lwjgl.opengl.GL11C.GL_BLEND;
import static org.lwjgl.opengl.GL11C.GL_ONE;
import static org.lwjgl.opengl.GL11C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glBlendFunc;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL11C.glScissor;

import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Pixels;

/**
 * Fills boxes and large areas with OpenGL's fixed functions. NanoVG has one shader for everything,
 * and without a graphics card that takes many times as long for each pixel.
 */
final class Fills {
  private final Textures textures = new Textures();
  private int height;
  private double scale = 1;

  /** Starts a picture of a size in physical pixels. */
  void begin(int physicalWidth, int physicalHeight, double pixelsPerUnit) {
    height = physicalHeight;
    scale = pixelsPerUnit;
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glOrtho(0, physicalWidth / scale, physicalHeight / scale, 0, -1, 1);
  }

  void box(DrawState state, Box box, int topColour, int bottomColour) {
    strip(
        state,
        (topColour & bottomColour) >>> 24 == 0xFF,
        () -> {
          vertex(state, box.x(), box.y(), topColour);
          vertex(state, box.x(), box.bottom(), bottomColour);
          vertex(state, box.right(), box.y(), topColour);
          vertex(state, box.right(), box.bottom(), bottomColour);
        });
  }

  void image(DrawState state, Pixels image, Box box) {
    glEnable(GL_TEXTURE_2D);
    textures.bind(image);

    strip(
        state,
        true,
        () -> {
          for (int corner = 0; corner < 4; corner++) {
            int across = corner / 2;
            int down = corner % 2;
            glTexCoord2f(across, down);
            vertex(
                state, box.x() + across * box.width(), box.y() + down * box.height(), 0xFFFFFFFF);
          }
        });
    glBindTexture(GL_TEXTURE_2D, 0);
    glDisable(GL_TEXTURE_2D);
  }

  /** Fills under a curve, whose edge fades out over a pixel. */
  void area(DrawState state, Box box, float[] heights, int topColour, int bottomColour) {
    for (boolean edge : new boolean[] {false, true}) {
      strip(
          state,
          false,
          () -> {
            for (int i = 0; i < heights.length; i++) {
              double x = box.x() + box.width() * i / (heights.length - 1);
              double rise = box.height() * heights[i];
              double solid = box.bottom() - Math.max(0, rise - 1.3 / scale);
              int colour = Colours.mix(bottomColour, topColour, heights[i]);
              vertex(state, x, solid, colour);
              if (edge) {
                vertex(state, x, box.bottom() - rise, Colours.fade(colour, 0));
              } else {
                vertex(state, x, box.bottom(), bottomColour);
              }
            }
          });
    }
  }

  private void strip(DrawState state, boolean opaque, Runnable vertices) {
    Box clip = state.clip();
    glEnable(GL_SCISSOR_TEST);
    glScissor(
        physical(clip.x()),
        height - physical(clip.bottom()),
        Math.max(0, physical(clip.right()) - physical(clip.x())),
        Math.max(0, physical(clip.bottom()) - physical(clip.y())));
    if (opaque && state.opacity() == 1 && !state.additive()) {
      glDisable(GL_BLEND);
    } else {
      glEnable(GL_BLEND);
    }
    glBlendFunc(GL_SRC_ALPHA, state.additive() ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
    glBegin(GL_TRIANGLE_STRIP);
    vertices.run();
    glEnd();
    glDisable(GL_SCISSOR_TEST);
  }

  private int physical(double length) {
    return (int) Math.round(length * scale);
  }

  private static void vertex(DrawState state, double x, double y, int colour) {
    int argb = Colours.fade(colour, state.opacity());
    glColor4ub((byte) (argb >> 16), (byte) (argb >> 8), (byte) argb, (byte) (argb >> 24));
    glVertex2d(x, y);
  }
}

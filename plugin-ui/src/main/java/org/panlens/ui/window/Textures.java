package org.panlens.ui.window;

import static org.lwjgl.opengl.GL11C.GL_LINEAR;
import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glGenTextures;
import static org.lwjgl.opengl.GL11C.glTexImage2D;
import static org.lwjgl.opengl.GL11C.glTexParameteri;
import static org.lwjgl.opengl.GL11C.glTexSubImage2D;

import java.util.IdentityHashMap;
import org.lwjgl.opengl.GL12C;
import org.panlens.ui.draw.Pixels;

/** Keeps a texture for each image, and uploads an image only when it has changed. */
final class Textures {
  /** How ARGB lies in an int, on a machine of either byte order. */
  private static final int FORMAT = GL12C.GL_BGRA;

  private static final int TYPE = GL12C.GL_UNSIGNED_INT_8_8_8_8_REV;

  private record Texture(int name, int revision) {}

  private final IdentityHashMap<Pixels, Texture> textures = new IdentityHashMap<>();

  /** Makes the image, as it is now, the current texture. */
  void bind(Pixels image) {
    int width = image.width();
    int height = image.height();
    Texture known = textures.get(image);
    int name = known == null ? glGenTextures() : known.name();
    glBindTexture(GL_TEXTURE_2D, name);
    if (known == null) {
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL12C.GL_CLAMP_TO_EDGE);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL12C.GL_CLAMP_TO_EDGE);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, FORMAT, TYPE, image.argb());
    } else if (known.revision() != image.revision()) {
      glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, FORMAT, TYPE, image.argb());
    }
    textures.put(image, new Texture(name, image.revision()));
  }
}

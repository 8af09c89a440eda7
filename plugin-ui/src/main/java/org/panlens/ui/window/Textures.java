package org.panlens.ui.window;

import static org.lwjgl.nanovg.NanoVG.nvgCreateImageRGBA;
import static org.lwjgl.nanovg.NanoVG.nvgUpdateImage;

import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import org.panlens.ui.draw.Pixels;

/** Keeps a texture for each image, and uploads an image only when it has changed. */
final class Textures {
  private final long vg;
  private final IdentityHashMap<Pixels, Texture> textures = new IdentityHashMap<>();

  private static final class Texture {
    final int handle;
    final ByteBuffer rgba;
    int revision;

    Texture(int handle, ByteBuffer rgba, int revision) {
      this.handle = handle;
      this.rgba = rgba;
      this.revision = revision;
    }
  }

  Textures(long vg) {
    this.vg = vg;
  }

  /** NanoVG's handle for the image as it is now. */
  int of(Pixels image) {
    Texture texture = textures.computeIfAbsent(image, this::create);
    if (texture.revision != image.revision()) {
      texture.revision = image.revision();
      nvgUpdateImage(vg, texture.handle, copy(image, texture.rgba));
    }
    return texture.handle;
  }

  private Texture create(Pixels image) {
    ByteBuffer rgba = copy(image, ByteBuffer.allocateDirect(4 * image.argb().length));
    int handle = nvgCreateImageRGBA(vg, image.width(), image.height(), 0, rgba);
    return new Texture(handle, rgba, image.revision());
  }

  private static ByteBuffer copy(Pixels image, ByteBuffer rgba) {
    int[] argb = image.argb();
    for (int i = 0; i < argb.length; i++) {
      rgba.putInt(4 * i, Integer.rotateLeft(argb[i], 8));
    }
    return rgba;
  }
}

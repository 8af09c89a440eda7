package org.panlens.ui.picture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;
import org.panlens.PanlensException;
import org.panlens.ui.draw.Pixels;

/** Encodes opaque images as PNG. */
final class Png {
  private static final int CHANNELS = 3;

  private Png() {}

  static byte[] encode(Pixels image) {
    ByteBuffer rgb = ByteBuffer.allocateDirect(CHANNELS * image.argb().length);
    for (int colour : image.argb()) {
      rgb.put((byte) (colour >> 16)).put((byte) (colour >> 8)).put((byte) colour);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (STBIWriteCallback sink =
        STBIWriteCallback.create(
            (context, data, size) -> {
              byte[] bytes = new byte[size];
              STBIWriteCallback.getData(data, size).get(bytes);
              file.writeBytes(bytes);
            })) {
      if (!STBImageWrite.stbi_write_png_to_func(
          sink, MemoryUtil.NULL, image.width(), image.height(), CHANNELS, rgb.flip(), 0)) {
        throw new PanlensException("there is not enough memory to encode the picture");
      }
    }
    return file.toByteArray();
  }
}

package org.panlens.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * A trained network's tensors, under their names in PyTorch, as {@code training/weights.py} writes
 * them.
 *
 * <p>The file is big-endian: "PLVW", a 32-bit version and the number of tensors; then for each the
 * 16-bit length of its name, the name, its 32-bit size, and its 32-bit floats in PyTorch's order.
 */
public final class Tensors {
  private static final int MAGIC = 0x504c5657;
  private static final int VERSION = 1;

  private final Map<String, float[]> tensors = new HashMap<>();

  private Tensors(ByteBuffer bytes) throws IOException {
    if (bytes.getInt() != MAGIC || bytes.getInt() != VERSION) {
      throw new IOException("these are not weights of version " + VERSION);
    }
    for (int left = bytes.getInt(); left > 0; left--) {
      byte[] name = new byte[bytes.getShort()];
      float[] tensor = new float[bytes.get(name).getInt()];
      bytes.asFloatBuffer().get(tensor);
      bytes.position(bytes.position() + Float.BYTES * tensor.length);
      tensors.put(new String(name, StandardCharsets.US_ASCII), tensor);
    }
  }

  /** Reads a resource of a class's package. */
  public static Tensors beside(Class<?> owner, String file) {
    try (InputStream in = owner.getResourceAsStream(file)) {
      if (in == null) {
        throw new IOException(file + " is missing from the class path");
      }
      return new Tensors(ByteBuffer.wrap(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int count() {
    return tensors.size();
  }

  /** For reading only. */
  public float[] get(String name) {
    float[] tensor = tensors.get(name);
    if (tensor == null) {
      throw new IllegalArgumentException("the weights lack " + name);
    }
    return tensor;
  }
}

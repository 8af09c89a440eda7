package org.panlens.internal.voice;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.matrix.Matrix;

/**
 * The trained network's tensors, under their names in {@code training/network.py}.
 *
 * <p>The file is big-endian: "PLVW", a 32-bit version and the number of tensors; then for each the
 * 16-bit length of its name, the name, its 32-bit size, and its 32-bit floats in PyTorch's order.
 * The version changes whenever the features or the layers do.
 */
final class VoiceWeights {
  private static final String FILE = "voice.weights";
  private static final int MAGIC = 0x504c5657;
  private static final int VERSION = 1;

  private static @Nullable VoiceWeights bundled;

  private final Map<String, float[]> tensors = new HashMap<>();
  private final Map<String, Matrix[]> matrices = new HashMap<>();

  VoiceWeights(InputStream in) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
    if (bytes.getInt() != MAGIC || bytes.getInt() != VERSION) {
      throw new IOException("these are not voice weights of version " + VERSION);
    }
    for (int left = bytes.getInt(); left > 0; left--) {
      byte[] name = new byte[bytes.getShort()];
      float[] tensor = new float[bytes.get(name).getInt()];
      bytes.asFloatBuffer().get(tensor);
      bytes.position(bytes.position() + Float.BYTES * tensor.length);
      tensors.put(new String(name, StandardCharsets.US_ASCII), tensor);
    }
  }

  /** The weights that ship with the plugin, which all its networks share. */
  static synchronized VoiceWeights bundled() {
    if (bundled == null) {
      try (InputStream in = VoiceWeights.class.getResourceAsStream(FILE)) {
        if (in == null) {
          throw new IOException(FILE + " is missing from the class path");
        }
        bundled = new VoiceWeights(in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return bundled;
  }

  /** For reading only. */
  float[] tensor(String name) {
    float[] tensor = tensors.get(name);
    if (tensor == null) {
      throw new IllegalArgumentException("the voice weights lack " + name);
    }
    return tensor;
  }

  /** A tensor that has a row for each output, cut into matrices of so many inputs each. */
  synchronized Matrix[] matrices(String name, int inputs, int outputs) {
    Matrix[] parts = matrices.get(name);
    if (parts == null) {
      float[] tensor = tensor(name);
      parts = new Matrix[tensor.length / outputs / inputs];
      for (int part = 0; part < parts.length; part++) {
        parts[part] = new Matrix(tensor, part * inputs, inputs, 1, outputs, parts.length * inputs);
      }
      matrices.put(name, parts);
    }
    return parts;
  }

  /** A tensor that has a row for each input. */
  synchronized Matrix transposed(String name, int inputs, int outputs) {
    String key = name.concat("'");
    Matrix[] known = matrices.get(key);
    if (known == null) {
      known = new Matrix[] {new Matrix(tensor(name), 0, inputs, outputs, outputs, 1)};
      matrices.put(key, known);
    }
    return known[0];
  }
}

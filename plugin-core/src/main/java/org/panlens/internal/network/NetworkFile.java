package org.panlens.internal.network;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.panlens.PanlensException;

/**
 * An ONNX file, loaded into a session that runs on its caller's thread. All its {@link Network}s
 * share it, on any threads, for as long as the JVM lives.
 */
record NetworkFile(Pointer session, List<Port> inputs, List<Port> outputs) {
  private static final int CHECKSUM_DIGITS = 8;
  private static final Map<String, NetworkFile> LOADED = new HashMap<>();

  /** An input or an output. A negative length in its shape is for the caller to choose. */
  record Port(Pointer nativeName, List<Long> shape) {
    String name() {
      return nativeName.getString(0);
    }
  }

  /** A resource of a class's package. */
  static synchronized NetworkFile beside(Class<?> owner, String name) {
    String folder = owner.getPackageName();
    String label = String.join("/", folder.substring(folder.lastIndexOf('.') + 1), name);
    NetworkFile file = LOADED.get(label);
    if (file == null) {
      Pointer environment = OnnxRuntime.environment();
      try (InputStream in = owner.getResourceAsStream(name)) {
        if (in == null) {
          throw new IOException("it is missing");
        }
        file = load(environment, checked(in.readAllBytes()));
      } catch (IOException | PanlensException e) {
        throw new PanlensException("the network " + label + " cannot load: " + e.getMessage());
      }
      LOADED.put(label, file);
    }
    return file;
  }

  /** Damaged weights would load, and make noise. So a file ends in the CRC-32 of all before it. */
  private static byte[] checked(byte[] bytes) throws IOException {
    int end = Math.max(0, bytes.length - CHECKSUM_DIGITS);
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, end);
    String stored = new String(bytes, end, bytes.length - end, StandardCharsets.US_ASCII);
    if (!stored.equals(HexFormat.of().toHexDigits((int) crc.getValue()))) {
      throw new IOException("it is damaged; install Panlens again");
    }
    return bytes;
  }

  private static NetworkFile load(Pointer environment, byte[] bytes) {
    // The option to flush denormals stays off. It would set the mode of whichever thread loads the
    // file, for Java's arithmetic too, and leave that of the thread that runs it.
    Pointer options = OrtApi.CREATE_SESSION_OPTIONS.get();
    try {
      OrtApi.SET_INTRA_OP_NUM_THREADS.call(options, 1);
      Pointer session =
          OrtApi.CREATE_SESSION_FROM_ARRAY.get(environment, bytes, (long) bytes.length, options);
      return new NetworkFile(
          session,
          ports(
              session,
              OrtApi.SESSION_GET_INPUT_COUNT,
              OrtApi.SESSION_GET_INPUT_NAME,
              OrtApi.SESSION_GET_INPUT_TYPE_INFO),
          ports(
              session,
              OrtApi.SESSION_GET_OUTPUT_COUNT,
              OrtApi.SESSION_GET_OUTPUT_NAME,
              OrtApi.SESSION_GET_OUTPUT_TYPE_INFO));
    } finally {
      OrtApi.RELEASE_SESSION_OPTIONS.release(options);
    }
  }

  private static List<Port> ports(Pointer session, OrtApi count, OrtApi name, OrtApi typeInfo) {
    Pointer allocator = OrtApi.GET_ALLOCATOR_WITH_DEFAULT_OPTIONS.get();
    List<Port> ports = new ArrayList<>();
    for (long index = 0, end = count.count(session); index < end; index++) {
      Pointer type = typeInfo.get(session, index);
      Pointer tensor = OrtApi.CAST_TYPE_INFO_TO_TENSOR_INFO.get(type);
      long[] shape = new long[OrtApi.GET_DIMENSIONS_COUNT.count(tensor)];
      OrtApi.GET_DIMENSIONS.call(tensor, shape, (long) shape.length);
      OrtApi.RELEASE_TYPE_INFO.release(type);
      ports.add(
          new Port(name.get(session, index, allocator), Arrays.stream(shape).boxed().toList()));
    }
    return ports;
  }
}

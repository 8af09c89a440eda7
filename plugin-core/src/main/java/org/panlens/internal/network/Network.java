package org.panlens.internal.network;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.panlens.PanlensException;
import org.panlens.internal.network.NetworkFile.Port;

/**
 * One stream of frames through a network that {@code training/onnx_file.py} wrote. Fill the inputs,
 * {@link #run}, and read the outputs. Once built, it allocates nothing in Java. One thread at a
 * time may use it.
 *
 * <p>All tensors are of floats, and zero at first. An input {@code state.N} and the output {@code
 * next.N} are recurrent state, which is fed back from each frame to the next.
 */
public final class Network {
  private static final int FLOAT_TYPE = 1;
  private static final Cleaner CLEANER = Cleaner.create();

  private final NetworkFile file;
  private final Map<String, Pointer> values = new HashMap<>();
  private final Map<String, FloatBuffer> tensors = new HashMap<>();
  private final FloatBuffer[] state;
  private final Memory inputNames;
  private final Memory outputNames;

  /** For even and odd frames, between which the two tensors of each state change places. */
  private final Memory[] inputs = new Memory[2];

  private final Memory[] outputs = new Memory[2];
  private int parity;

  /**
   * Loads a resource of a class's package, and ONNX Runtime, unless that has been done.
   *
   * @param freeLength the length of every axis that the file leaves free
   * @throws PanlensException if either cannot load
   */
  public Network(Class<?> owner, String name, int freeLength) {
    file = NetworkFile.beside(owner, name);
    List<FloatBuffer> recurrent = new ArrayList<>();
    for (List<Port> ports : List.of(file.inputs(), file.outputs())) {
      for (Port port : ports) {
        allocate(port, freeLength);
        if (port.name().startsWith("state.")) {
          recurrent.add(tensor(port.name()));
        }
      }
    }
    state = recurrent.toArray(new FloatBuffer[0]);
    inputNames = table(file.inputs(), Port::nativeName);
    outputNames = table(file.outputs(), Port::nativeName);
    inputs[0] = table(file.inputs(), port -> values.get(port.name()));
    outputs[0] = table(file.outputs(), port -> values.get(port.name()));
    inputs[1] = table(file.inputs(), port -> values.get(port.name().replace("state.", "next.")));
    outputs[1] = table(file.outputs(), port -> values.get(port.name().replace("next.", "state.")));
    run(); // ONNX Runtime plans its memory in the first run, and a misfit shows here
    reset();
  }

  /** An input or an output, flat in row-major order. It lives as long as this network does. */
  public FloatBuffer tensor(String name) {
    FloatBuffer tensor = tensors.get(name);
    if (tensor == null) {
      throw new PanlensException("the network has no tensor " + name);
    }
    return tensor;
  }

  /** Computes one frame. */
  public void run() {
    long status;
    try {
      status =
          OnnxRuntime.run(
              Pointer.nativeValue(file.session()),
              0,
              Pointer.nativeValue(inputNames),
              Pointer.nativeValue(inputs[parity]),
              file.inputs().size(),
              Pointer.nativeValue(outputNames),
              file.outputs().size(),
              Pointer.nativeValue(outputs[parity]));
    } finally {
      Reference.reachabilityFence(this);
    }
    parity ^= 1;
    if (status != 0) {
      OrtApi.check(new Pointer(status));
    }
  }

  /** Sets the recurrent state to zero. */
  public void reset() {
    parity = 0;
    for (FloatBuffer tensor : state) {
      zero(tensor);
    }
  }

  private void allocate(Port port, int freeLength) {
    long[] shape = port.shape().stream().mapToLong(n -> n < 0 ? freeLength : n).toArray();
    long bytes = Arrays.stream(shape).reduce(Float.BYTES, Math::multiplyExact);
    Pointer allocator = OrtApi.GET_ALLOCATOR_WITH_DEFAULT_OPTIONS.get();
    Pointer value =
        OrtApi.CREATE_TENSOR_AS_ORT_VALUE.get(allocator, shape, (long) shape.length, FLOAT_TYPE);
    CLEANER.register(this, () -> OrtApi.RELEASE_VALUE.release(value));
    Pointer data = OrtApi.GET_TENSOR_MUTABLE_DATA.get(value);
    data.clear(bytes);
    values.put(port.name(), value);
    tensors.put(port.name(), data.getByteBuffer(0, bytes).asFloatBuffer());
  }

  /** A C array with a pointer for each port. */
  private static Memory table(List<Port> ports, Function<Port, Pointer> entry) {
    Memory table = new Memory((long) ports.size() * Native.POINTER_SIZE);
    table.write(0, ports.stream().map(entry).toArray(Pointer[]::new), 0, ports.size());
    return table;
  }

  private static void zero(FloatBuffer tensor) {
    for (int i = 0; i < tensor.capacity(); i++) {
      tensor.put(i, 0);
    }
  }
}

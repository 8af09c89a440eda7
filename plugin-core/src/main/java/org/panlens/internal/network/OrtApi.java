package org.panlens.internal.network;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;

/**
 * The functions of ONNX Runtime's C API that are used here, each with its index in {@code struct
 * OrtApi} of {@code onnxruntime_c_api.h}. That table only ever grows.
 */
enum OrtApi {
  GET_ERROR_MESSAGE(2),
  CREATE_ENV(3),
  DISABLE_TELEMETRY_EVENTS(6),
  CREATE_SESSION_FROM_ARRAY(8),
  RUN(9),
  CREATE_SESSION_OPTIONS(10),
  SET_INTRA_OP_NUM_THREADS(24),
  SESSION_GET_INPUT_COUNT(30),
  SESSION_GET_OUTPUT_COUNT(31),
  SESSION_GET_INPUT_TYPE_INFO(33),
  SESSION_GET_OUTPUT_TYPE_INFO(34),
  SESSION_GET_INPUT_NAME(36),
  SESSION_GET_OUTPUT_NAME(37),
  CREATE_TENSOR_AS_ORT_VALUE(48),
  GET_TENSOR_MUTABLE_DATA(51),
  CAST_TYPE_INFO_TO_TENSOR_INFO(55),
  GET_DIMENSIONS_COUNT(61),
  GET_DIMENSIONS(62),
  GET_ALLOCATOR_WITH_DEFAULT_OPTIONS(78),
  RELEASE_STATUS(93),
  RELEASE_VALUE(96),
  RELEASE_TYPE_INFO(98),
  RELEASE_SESSION_OPTIONS(100);

  final int index;

  OrtApi(int index) {
    this.index = index;
  }

  /** Calls a function that returns a status. */
  void call(Object... arguments) {
    check(OnnxRuntime.function(this).invokePointer(arguments));
  }

  /** The same, where a further, last argument receives the result. */
  Pointer get(Object... arguments) {
    PointerByReference result = new PointerByReference();
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = result;
    call(all);
    return result.getValue();
  }

  /** The same, where the result is a {@code size_t}. */
  int count(Pointer of) {
    return (int) Pointer.nativeValue(get(of));
  }

  /** Calls a function that frees an object. */
  void release(Pointer object) {
    OnnxRuntime.function(this).invokeVoid(new Object[] {object});
  }

  /** Throws what a status says, unless it is null, which stands for success. */
  static void check(@Nullable Pointer status) {
    if (status != null) {
      String message =
          OnnxRuntime.function(GET_ERROR_MESSAGE).invokeString(new Object[] {status}, false);
      RELEASE_STATUS.release(status);
      throw new PanlensException(message.strip());
    }
  }
}

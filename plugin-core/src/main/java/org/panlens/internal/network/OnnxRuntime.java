package org.panlens.internal.network;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.SymbolProvider;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;

/**
 * Finds and loads ONNX Runtime's library. Its own Java binding makes garbage at every call, so the
 * C API is called through JNA, and the binding's jar serves only to carry the library.
 */
final class OnnxRuntime {
  /** Names the library's file, in place of the one that comes with Panlens. */
  private static final String PROPERTY = "panlens.onnxruntime";

  private static final int API_VERSION = 20;
  private static final int LOG_ONLY_FATAL_ERRORS = 4;
  private static final String FILE = System.mapLibraryName("onnxruntime");

  private static volatile @Nullable Pointer api;
  private static @Nullable Pointer environment;

  private OnnxRuntime() {}

  /** The process's {@code OrtEnv}. The first call loads the library. */
  static synchronized Pointer environment() {
    if (environment == null) {
      try {
        load();
      } catch (IOException | LinkageError | PanlensException e) {
        // JNA lists every place where it has looked. The first is the one that it was given.
        String reason = String.valueOf(e.getMessage()).replaceFirst("^Unable to load.*\\R", "");
        throw new PanlensException(
            "Focus and the stems need ONNX Runtime, which cannot load: "
                .concat(reason.lines().findFirst().orElse("")));
      }
      environment = OrtApi.CREATE_ENV.get(LOG_ONLY_FATAL_ERRORS, "panlens");
      OrtApi.DISABLE_TELEMETRY_EVENTS.call(environment);
    }
    return environment;
  }

  static Function function(OrtApi function) {
    return entry(Objects.requireNonNull(api), function.index);
  }

  /** {@link OrtApi#RUN}, mapped directly so that a call allocates nothing. Returns the status. */
  static native long run(
      long session,
      long options,
      long inputNames,
      long inputs,
      long inputCount,
      long outputNames,
      long outputCount,
      long outputs);

  /** A bundle has the library unpacked beside JNA's. Any other program has it on the class path. */
  private static void load() throws IOException {
    String named = System.getProperty(PROPERTY);
    String bundle = System.getProperty("jna.boot.library.path");
    String packed = String.join("/", "/ai/onnxruntime/native", folderInJar(), FILE);
    if (named != null) {
      bind(new File(named));
    } else if (bundle != null && OnnxRuntime.class.getResource(packed) == null) {
      bind(new File(bundle, FILE));
    } else {
      File copy = Native.extractFromResourcePath(packed, OnnxRuntime.class.getClassLoader());
      try {
        bind(copy);
      } finally {
        if (!copy.delete()) { // Windows keeps a loaded file; this has JNA's next start delete it
          new File(copy.getPath().concat(".x")).createNewFile();
        }
      }
    }
  }

  private static String folderInJar() {
    String system = Platform.isWindows() ? "win" : Platform.isMac() ? "osx" : "linux";
    return String.join("-", system, Platform.ARCH.replace("x86-64", "x64"));
  }

  private static void bind(File file) throws IOException {
    if (!file.isFile()) {
      throw new IOException(file + " is missing");
    }
    // The library exports one function, which leads to the table of all the others.
    SymbolProvider symbols =
        (handle, name, exported) ->
            name.equals("run")
                ? Pointer.nativeValue(function(OrtApi.RUN))
                : exported.getSymbolAddress(handle, name, null);
    NativeLibrary library =
        NativeLibrary.getInstance(
            file.getAbsolutePath(), Map.of(Library.OPTION_SYMBOL_PROVIDER, symbols));
    Pointer base = library.getFunction("OrtGetApiBase").invokePointer(new Object[0]);
    api = entry(base, 0).invokePointer(new Object[] {API_VERSION});
    if (api == null) {
      throw new IOException(file + " is older than version 1." + API_VERSION);
    }
    Native.register(OnnxRuntime.class, library);
  }

  private static Function entry(Pointer table, int index) {
    return Function.getFunction(table.getPointer((long) index * Native.POINTER_SIZE));
  }
}

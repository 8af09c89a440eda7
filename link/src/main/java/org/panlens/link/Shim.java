package org.panlens.link;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Map;
import org.panlens.PanlensException;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/**
 * The functions of {@code link/child_end.h} and {@code pane_end.h}, from the plugin's own library.
 * They are mapped directly and take only primitives, so a call allocates nothing. Addresses are
 * longs.
 */
public final class Shim {
  /** To be raised with every change to a layout, a step or a message. */
  private static final int PROTOCOL = 7;

  private Shim() {}

  /** Binds the library. A child does this once, before anything else here. */
  public static void bind() {
    String path = System.getProperty("panlens.library");
    if (path == null) {
      throw new PanlensException("this program is started by the plugin, not by hand");
    }
    if (!Integer.toString(declaredFingerprint())
        .equals(System.getProperty("panlens.fingerprint"))) {
      throw new PanlensException(
          "another version was installed while the host ran; restart the host");
    }
    FunctionMapper mapper = (library, method) -> symbol(method);
    Native.register(
        Shim.class,
        NativeLibrary.getInstance(
            Path.of(path).toString(), Map.of(Library.OPTION_FUNCTION_MAPPER, mapper)));
  }

  /** {@code engineNext} is {@code pl_link_engine_next}. */
  private static String symbol(Method method) {
    StringBuilder symbol = new StringBuilder("pl_link_");
    for (char letter : method.getName().toCharArray()) {
      symbol.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
    }
    return symbol.toString();
  }

  /** Changes with the protocol, and with the order of the parameters, by which it names them. */
  public static int declaredFingerprint() {
    int hash = PROTOCOL;
    for (Parameter parameter : Parameters.ALL) {
      hash = 31 * hash + parameter.number();
    }
    return hash;
  }

  static native int send(int kind, int index, double value, byte[] text);

  static native int receive(long message, int milliseconds);

  static native void awaitHangUp();

  static native long engineAttach(int generation);

  static native int engineNext(long step, int milliseconds);

  static native long editorAttach();

  static native long editorPane(long end);

  static native void editorView(long end, long view);

  static native int editorHeard(long end, long runs, int capacity);

  static native int editorMeters(long end, int framesAgo, long meters);

  static native int paneNext(long end, long input, int microseconds);

  static native void paneAnswer(long end, int used);

  static native long panePixels(long end, int width, int height);

  static native void panePresent(long end, int width, int height);

  static native void paneSetCursor(long end, int cursor);

  static native int paneIsSeen(long end);
}

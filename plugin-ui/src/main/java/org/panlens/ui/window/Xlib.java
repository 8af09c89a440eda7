package org.panlens.ui.window;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The few Xlib calls that GLFW has no word for. Pointers and ids are longs, as on 64-bit Linux. */
@SuppressWarnings("IdentifierName")
interface Xlib extends Library {
  int KEY_PRESS = 2;
  int KEY_RELEASE = 3;
  int DESTROY_NOTIFY = 17;
  long KEY_PRESS_MASK = 1L;
  long KEY_RELEASE_MASK = 1L << 1;
  long STRUCTURE_NOTIFY_MASK = 1L << 17;
  int REVERT_TO_PARENT = 2;
  int PROP_MODE_REPLACE = 0;
  long CURRENT_TIME = 0;

  /** Takes a protocol error, on which Xlib would otherwise end the process. */
  interface ErrorHandler extends Callback {
    int invoke(Pointer display, Pointer error);
  }

  static Xlib load() {
    return Native.load("libX11.so.6", Xlib.class);
  }

  long XOpenDisplay(@Nullable String name);

  int XCloseDisplay(long display);

  Pointer XSetErrorHandler(ErrorHandler handler);

  int XSync(long display, int discard);

  int XFlush(long display);

  int XPending(long display);

  int XNextEvent(long display, long event);

  int XSendEvent(long display, long window, int propagate, long mask, long event);

  int XSelectInput(long display, long window, long mask);

  int XReparentWindow(long display, long window, long parent, int x, int y);

  int XMapWindow(long display, long window);

  int XUnmapWindow(long display, long window);

  int XSetInputFocus(long display, long window, int revertTo, long time);

  long XInternAtom(long display, String name, int onlyIfExists);

  int XChangeProperty(
      long display,
      long window,
      long property,
      long type,
      int format,
      int mode,
      long[] data,
      int count);
}

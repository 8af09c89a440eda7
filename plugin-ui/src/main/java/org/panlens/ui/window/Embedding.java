package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Optional;
import java.util.Queue;
import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.XEvent;
import org.lwjgl.system.linux.XKeyEvent;

/**
 * Puts a GLFW window inside a host's X11 window, and hands the host the keys that the editor does
 * not use.
 *
 * <p>GLFW hides the events behind its key callbacks, so a second connection listens for them too.
 * That lets a key go to the host exactly as it came, and shows which keys the host itself sent:
 * those must not go back, or the two would pass them to and fro for ever.
 */
final class Embedding implements AutoCloseable {
  /** The host may destroy its window, and ours with it, between any two requests. */
  private static final Xlib.ErrorHandler IGNORE_ERRORS = (display, error) -> 0;

  private static final long XEMBED_VERSION = 0;
  private static final long XEMBED_MAPPED = 1;

  private final Xlib x = Xlib.load();
  private final long glfwDisplay = GLFWNativeX11.glfwGetX11Display();
  private final long display;
  private final long window;
  private final long parent;
  private final Queue<KeyPress> presses = new ArrayDeque<>();
  private final BitSet passedKeys = new BitSet();
  private final XEvent event = XEvent.create();
  private boolean destroyed;

  private record KeyPress(int keycode, boolean used) {}

  Embedding(long glfwWindow, long parent) {
    this.window = GLFWNativeX11.glfwGetX11Window(glfwWindow);
    this.parent = parent;
    display = x.XOpenDisplay(null);
    if (display == MemoryUtil.NULL) {
      throw new NoWindowException("the X server refused a second connection");
    }
    x.XSetErrorHandler(IGNORE_ERRORS);
    x.XSync(glfwDisplay, 0);
    x.XSelectInput(
        display, window, Xlib.KEY_PRESS_MASK | Xlib.KEY_RELEASE_MASK | Xlib.STRUCTURE_NOTIFY_MASK);
    long info = x.XInternAtom(display, "_XEMBED_INFO", 0);
    long[] flags = {XEMBED_VERSION, XEMBED_MAPPED};
    x.XChangeProperty(display, window, info, info, 32, Xlib.PROP_MODE_REPLACE, flags, flags.length);
    x.XReparentWindow(display, window, parent, 0, 0);
    x.XSync(display, 0);
  }

  void setVisible(boolean visible) {
    if (visible) {
      x.XMapWindow(display, window);
    } else {
      x.XUnmapWindow(display, window);
    }
    x.XSync(display, 0);
  }

  /** Takes the keyboard, which no window manager gives to a child window. */
  void focus() {
    x.XSetInputFocus(display, window, Xlib.REVERT_TO_PARENT, Xlib.CURRENT_TIME);
    x.XFlush(display);
  }

  /** Notes whether the editor used a press of a key. */
  void notePress(int keycode, boolean used) {
    presses.add(new KeyPress(keycode, used));
  }

  /** Whether the host has destroyed the window. */
  boolean destroyed() {
    return destroyed;
  }

  /** Takes the events that have come, and passes on the unused keys. */
  void poll() {
    if (!presses.isEmpty()) {
      x.XSync(display, 0);
    }
    while (x.XPending(display) > 0) {
      x.XNextEvent(display, event.address());
      switch (event.type()) {
        case Xlib.KEY_PRESS -> pressed(event.xkey());
        case Xlib.KEY_RELEASE -> passOn(event.xkey(), Xlib.KEY_RELEASE_MASK);
        case Xlib.DESTROY_NOTIFY -> destroyed = true;
        default -> {}
      }
    }
    presses.clear();
  }

  private void pressed(XKeyEvent key) {
    // GLFW's copy may still be on its way; and what it finds besides must then reach us too.
    x.XSync(glfwDisplay, 0);
    glfwPollEvents();
    x.XSync(display, 0);
    Optional<KeyPress> press =
        presses.stream().filter(given -> given.keycode() == key.keycode()).findFirst();
    press.ifPresent(presses::remove);
    // A press that GLFW never reported went to an input method.
    passedKeys.set(key.keycode(), press.isPresent() && !press.get().used());
    passOn(key, Xlib.KEY_PRESS_MASK);
  }

  private void passOn(XKeyEvent key, long mask) {
    if (!key.send_event() && passedKeys.get(key.keycode())) {
      key.window(parent);
      x.XSendEvent(display, parent, 1, mask, event.address());
      x.XFlush(display);
    }
  }

  @Override
  public void close() {
    x.XCloseDisplay(display);
  }
}

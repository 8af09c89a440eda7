package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.GLFW_ALPHA_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_ANY_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_ARROW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_DEPTH_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_IBEAM_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_NO_ERROR;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_POINTING_HAND_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_RESIZE_ALL_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_RESIZE_EW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_RESIZE_NS_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_RESIZE_NWSE_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_STENCIL_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.GLFW_X11_CLASS_NAME;
import static org.lwjgl.glfw.GLFW.GLFW_X11_INSTANCE_NAME;
import static org.lwjgl.glfw.GLFW.glfwCreateStandardCursor;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetPrimaryMonitor;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowHintString;

import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.panlens.internal.system.Platform;
import org.panlens.ui.input.Cursor;

/** Starts GLFW and makes windows, with errors that a user can act on. */
final class Glfw {
  private Glfw() {}

  /** Connects to the window system. Linux's hosts hand out X11 windows, under Wayland too. */
  static void start() {
    boolean x11 = Platform.CURRENT == Platform.LINUX;
    glfwInitHint(GLFW_PLATFORM, x11 ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM);
    if (!glfwInit()) {
      throw new NoWindowException(
          (x11 ? "no X11 display" : "no desktop") + " for the editor (" + lastError() + ")");
    }
  }

  /** The main screen's physical pixels to a logical one. */
  static double desktopScale() {
    long monitor = glfwGetPrimaryMonitor();
    float[] scale = {1};
    if (monitor != MemoryUtil.NULL) {
      glfwGetMonitorContentScale(monitor, scale, new float[1]);
    }
    return Math.max(1, scale[0]);
  }

  /** A hidden window whose OpenGL context is current. */
  static long createWindow(String title, int width, int height) {
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 0);
    glfwWindowHint(GLFW_ALPHA_BITS, 0);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "Panlens");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "panlens");
    long window = glfwCreateWindow(width, height, title, MemoryUtil.NULL, MemoryUtil.NULL);
    if (window == MemoryUtil.NULL) {
      String cause = lastError();
      glfwTerminate();
      throw new NoWindowException("the editor needs OpenGL 3.0 (" + cause + ")");
    }
    glfwMakeContextCurrent(window);
    // The editor paces itself. Waiting for the screen can block for long in a covered window.
    glfwSwapInterval(0);
    return window;
  }

  /** A new cursor, or null for the arrow where the desktop's theme lacks the shape. */
  static long createCursor(Cursor cursor) {
    return glfwCreateStandardCursor(
        switch (cursor) {
          case ARROW -> GLFW_ARROW_CURSOR;
          case HAND -> GLFW_POINTING_HAND_CURSOR;
          case TEXT -> GLFW_IBEAM_CURSOR;
          case HORIZONTAL -> GLFW_RESIZE_EW_CURSOR;
          case VERTICAL -> GLFW_RESIZE_NS_CURSOR;
          case DIAGONAL -> GLFW_RESIZE_NWSE_CURSOR;
          case MOVE -> GLFW_RESIZE_ALL_CURSOR;
        });
  }

  private static String lastError() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      return glfwGetError(description) == GLFW_NO_ERROR
          ? "no cause given"
          : GLFWErrorCallback.getDescription(description.get(0));
    }
  }
}

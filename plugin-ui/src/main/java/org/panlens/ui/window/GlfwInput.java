package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_FOCUSED;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwGetMouseButton;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorEnterCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetDropCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowCloseCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowFocusCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;

import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWDropCallback;
import org.panlens.ui.input.InputListener;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.Pointer;

/** Tells a listener what happens in a GLFW window. */
final class GlfwInput {
  private final long window;
  private final InputListener listener;
  private final DoubleSupplier scale;
  private final @Nullable Embedding embedding;
  private double x;
  private double y;
  private int modifiers;
  private boolean buttonDown;
  private boolean falseReleaseDue;

  /** The scale is in physical pixels to a logical one. */
  GlfwInput(
      long window, InputListener listener, DoubleSupplier scale, @Nullable Embedding embedding) {
    this.window = window;
    this.listener = listener;
    this.scale = scale;
    this.embedding = embedding;
  }

  /** Sets the window's input callbacks. */
  void connect() {
    glfwSetCursorPosCallback(window, (w, across, down) -> moved(across, down));
    glfwSetCursorEnterCallback(window, (w, entered) -> crossed(entered));
    glfwSetMouseButtonCallback(window, (w, button, act, mods) -> button(button, act, mods));
    glfwSetWindowFocusCallback(window, (w, focused) -> focusChanged(focused));
    glfwSetScrollCallback(window, (w, across, up) -> listener.scrolled(pointer(), up));
    glfwSetKeyCallback(window, (w, key, code, act, mods) -> key(key, code, act, mods));
    glfwSetDropCallback(
        window, (w, count, names) -> listener.dropped(GLFWDropCallback.getName(names, 0)));
    glfwSetWindowCloseCallback(window, w -> glfwSetWindowShouldClose(w, listener.closing()));
    glfwSetCharCallback(window, (w, codePoint) -> listener.typed(Character.toString(codePoint)));
  }

  private void moved(double physicalX, double physicalY) {
    x = physicalX;
    y = physicalY;
    listener.moved(pointer());
  }

  private void crossed(boolean entered) {
    if (entered || buttonDown) {
      return;
    }
    listener.moved(Pointer.AWAY);
    // Without the focus, keys come only while the pointer is here, so their releases will not.
    if (glfwGetWindowAttrib(window, GLFW_FOCUSED) == GLFW_FALSE) {
      modifiers = 0;
      Stream.of(Key.values()).forEach(listener::keyReleased);
    }
  }

  /**
   * GLFW makes up a release when the focus goes, and hosts do take it back just after a click. The
   * real release still comes, as X11 gives it to the window that had the press.
   */
  private void focusChanged(boolean focused) {
    falseReleaseDue = !focused && glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS;
  }

  private void button(int button, int action, int mods) {
    // On release: while the button is down, the host's menu could not take the pointer.
    if (button == GLFW_MOUSE_BUTTON_RIGHT && action == GLFW_RELEASE && !buttonDown) {
      if (embedding != null) {
        embedding.focus();
      }
      listener.askedForMenu(pointer());
    }
    if (button != GLFW_MOUSE_BUTTON_LEFT) {
      return;
    }
    if (falseReleaseDue) {
      falseReleaseDue = false;
      return;
    }
    modifiers = mods;
    buttonDown = action == GLFW_PRESS;
    if (embedding != null) {
      embedding.focus();
    }
    if (buttonDown) {
      listener.pressed(pointer());
    } else {
      listener.released(pointer());
    }
  }

  private void key(int key, int scancode, int action, int mods) {
    int own =
        switch (key) {
          case GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT -> GLFW_MOD_SHIFT;
          case GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL -> GLFW_MOD_CONTROL;
          default -> 0;
        };
    // X11 reports the modifiers as they were before the event.
    modifiers = action == GLFW_RELEASE ? mods & ~own : mods | own;
    if (action == GLFW_RELEASE) {
      listener.keyReleased(GlfwKeys.key(key, scancode));
      return;
    }
    boolean used = GlfwKeys.press(window, listener, key, scancode, mods);
    if (embedding != null) {
      embedding.notePress(scancode, used);
    }
  }

  private Pointer pointer() {
    return GlfwKeys.pointer(x, y, scale.getAsDouble(), modifiers);
  }
}

package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_LAST;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.glfwGetKeyScancode;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.panlens.link.Pane;
import org.panlens.ui.input.InputListener;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.Pointer;

/** Tells a listener what happens in the shim's pane. */
final class PaneInput {
  private static final double WHEEL_NOTCH = 120;

  private final long window;
  private final InputListener listener;
  private final DoubleSupplier scale;
  private final Map<Integer, Integer> keysByScancode = new HashMap<>();
  private boolean buttonDown;

  PaneInput(long window, InputListener listener, DoubleSupplier scale) {
    this.window = window;
    this.listener = listener;
    this.scale = scale;
    for (int key = GLFW_KEY_SPACE; key <= GLFW_KEY_LAST; key++) {
      keysByScancode.putIfAbsent(glfwGetKeyScancode(key), key);
    }
  }

  /** False for a key that the editor has no use for. */
  boolean take(Pane.Input input) {
    int code = input.code();
    switch (input.kind()) {
      case MOVE -> listener.moved(pointer(input));
      case LEAVE -> left();
      case PRESS -> pressed(input);
      case RELEASE -> released(input);
      case WHEEL -> listener.scrolled(pointer(input), code / WHEEL_NOTCH);
      case KEY_DOWN -> {
        return GlfwKeys.press(window, listener, key(code), code, input.modifiers());
      }
      case KEY_UP -> listener.keyReleased(GlfwKeys.key(key(code), code));
      case TEXT -> listener.typed(Character.toString(code));
      case FOCUS_LOST -> Stream.of(Key.values()).forEach(listener::keyReleased);
    }
    return true;
  }

  private int key(int scancode) {
    return keysByScancode.getOrDefault(scancode, GLFW_KEY_UNKNOWN);
  }

  private void left() {
    if (!buttonDown) {
      listener.moved(Pointer.AWAY);
    }
  }

  private void pressed(Pane.Input input) {
    if (input.code() == GLFW_MOUSE_BUTTON_LEFT) {
      buttonDown = true;
      listener.pressed(pointer(input));
    }
  }

  private void released(Pane.Input input) {
    if (input.code() == GLFW_MOUSE_BUTTON_LEFT) {
      buttonDown = false;
      listener.released(pointer(input));
    } else if (!buttonDown) {
      listener.askedForMenu(pointer(input));
    }
  }

  private Pointer pointer(Pane.Input input) {
    return GlfwKeys.pointer(input.x(), input.y(), scale.getAsDouble(), input.modifiers());
  }
}

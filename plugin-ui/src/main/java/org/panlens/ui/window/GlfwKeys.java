package org.panlens.ui.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_2;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_3;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_4;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DELETE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_END;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F10;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F2;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_HOME;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_KP_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_MENU;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_ALT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;
import static org.lwjgl.glfw.GLFW.glfwGetClipboardString;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.ui.input.InputListener;
import org.panlens.ui.input.Key;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;

/** Translates GLFW's keys. */
final class GlfwKeys {
  private GlfwKeys() {}

  /** Tells a listener of a key, and of the clipboard's text if it takes the key as a paste. */
  static boolean press(long window, InputListener listener, int key, int scancode, int modifiers) {
    KeyStroke stroke = stroke(key, scancode, modifiers);
    boolean used = listener.keyPressed(stroke);
    if (used && stroke.control() && stroke.key() == Key.V) {
      listener.typed(Objects.requireNonNullElse(glfwGetClipboardString(window), ""));
    }
    return used;
  }

  /** The pointer at a place in physical pixels, with GLFW's modifiers. */
  static Pointer pointer(double x, double y, double scale, int modifiers) {
    return new Pointer(
        x / scale,
        y / scale,
        scale,
        (modifiers & GLFW_MOD_SHIFT) != 0,
        (modifiers & GLFW_MOD_CONTROL) != 0);
  }

  private static KeyStroke stroke(int key, int scancode, int modifiers) {
    boolean foreign = (modifiers & (GLFW_MOD_ALT | GLFW_MOD_SUPER)) != 0;
    boolean menu = key == GLFW_KEY_F10 && (modifiers & GLFW_MOD_SHIFT) != 0;
    return new KeyStroke(
        foreign ? Key.OTHER : menu ? Key.MENU : key(key, scancode),
        (modifiers & GLFW_MOD_SHIFT) != 0,
        (modifiers & GLFW_MOD_CONTROL) != 0);
  }

  static Key key(int key, int scancode) {
    return switch (key) {
      case GLFW_KEY_1 -> Key.ONE;
      case GLFW_KEY_2 -> Key.TWO;
      case GLFW_KEY_3 -> Key.THREE;
      case GLFW_KEY_4 -> Key.FOUR;
      case GLFW_KEY_F2 -> Key.F2;
      case GLFW_KEY_TAB -> Key.TAB;
      case GLFW_KEY_MENU -> Key.MENU;
      case GLFW_KEY_SPACE -> Key.SPACE;
      case GLFW_KEY_ENTER, GLFW_KEY_KP_ENTER -> Key.ENTER;
      case GLFW_KEY_ESCAPE -> Key.ESCAPE;
      case GLFW_KEY_BACKSPACE -> Key.BACKSPACE;
      case GLFW_KEY_DELETE -> Key.DELETE;
      case GLFW_KEY_LEFT -> Key.LEFT;
      case GLFW_KEY_RIGHT -> Key.RIGHT;
      case GLFW_KEY_UP -> Key.UP;
      case GLFW_KEY_DOWN -> Key.DOWN;
      case GLFW_KEY_HOME -> Key.HOME;
      case GLFW_KEY_END -> Key.END;
      case GLFW_KEY_UNKNOWN -> Key.OTHER;
      default -> letter(key, glfwGetKeyName(key, scancode));
    };
  }

  /** A letter is where the user's layout has it or, in another script, where a US keyboard does. */
  private static Key letter(int key, @Nullable String name) {
    boolean latin = name != null && !name.isEmpty() && name.charAt(0) < 128;
    int character = name != null && latin ? Character.toUpperCase(name.charAt(0)) : key;
    return Stream.of(Key.values())
        .filter(letter -> letter.name().equals(Character.toString(character)))
        .findFirst()
        .orElse(Key.OTHER);
  }
}

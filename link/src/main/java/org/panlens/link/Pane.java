package org.panlens.link;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.function.Predicate;

/**
 * A window of the shim's in the host's, which shows the editor's picture and sends it the input.
 * {@code link/pane_layout.h} has the details. It belongs to one thread.
 */
public final class Pane {
  /** In the order of {@code pl_input_kind}. */
  public enum Kind {
    MOVE,
    LEAVE,
    PRESS,
    RELEASE,
    WHEEL,
    KEY_DOWN,
    KEY_UP,
    TEXT,
    FOCUS_LOST
  }

  /** Something that the user did, with the modifiers and the pointer's physical place then. */
  public record Input(Kind kind, int code, int modifiers, int x, int y) {}

  private static final Kind[] KINDS = Kind.values();

  private final long end;
  private final int[] fields = new int[5];
  private final Memory input = new Memory((long) fields.length * Integer.BYTES);

  Pane(long end) {
    this.end = end;
  }

  /**
   * Waits for input, for a time at most, and hands over all that has come.
   *
   * @param listener says whether it used the input; a key that it did not goes to the host
   */
  public void await(double seconds, Predicate<Input> listener) {
    int wait = (int) (seconds * 1e6);
    for (; Shim.paneNext(end, Pointer.nativeValue(input), wait) != 0; wait = 0) {
      input.read(0, fields, 0, fields.length);
      boolean used =
          listener.test(new Input(KINDS[fields[0]], fields[1], fields[2], fields[3], fields[4]));
      Shim.paneAnswer(end, used ? 1 : 0);
    }
  }

  /** The address for a picture's rows, bottom up, as blue, green, red and a spare byte; or 0. */
  public long pixels(int width, int height) {
    return Shim.panePixels(end, width, height);
  }

  /** Shows the picture that has been put there. */
  public void present(int width, int height) {
    Shim.panePresent(end, width, height);
  }

  /** By its place in {@code pl_cursor}. */
  public void setCursor(int cursor) {
    Shim.paneSetCursor(end, cursor);
  }

  /** False while the host hides a window around it. */
  public boolean isSeen() {
    return Shim.paneIsSeen(end) != 0;
  }
}

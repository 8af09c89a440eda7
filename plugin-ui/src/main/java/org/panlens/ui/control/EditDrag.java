package org.panlens.ui.control;

import java.util.function.Consumer;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Gesture;

/** A drag that is one gesture. With Shift it slows, from where it has got to. */
final class EditDrag {
  private static final double FINE_SPEED = 0.1;

  /** A hand wobbles as it clicks. Nothing changes until the pointer has gone this far. */
  private static final double THRESHOLD = 2;

  /**
   * How far the pointer has gone since the press, in logical pixels, slowed where Shift was down.
   */
  public record Travel(double across, double down, boolean fine) {}

  private final Consumer<Travel> action;
  private Pointer last;
  private Travel travel = new Travel(0, 0, false);
  private boolean started;

  private EditDrag(Pointer start, Consumer<Travel> action) {
    this.action = action;
    this.last = start;
  }

  static Drag of(Gesture gesture, Pointer start, Consumer<Travel> action) {
    return new Drag(new EditDrag(start, action)::move, pointer -> gesture.end());
  }

  private void move(Pointer pointer) {
    double across = pointer.x() - last.x();
    double down = pointer.y() - last.y();
    started |= Math.hypot(across, down) > THRESHOLD;
    if (started) {
      double speed = pointer.fine() ? FINE_SPEED : 1;
      travel =
          new Travel(
              travel.across() + speed * across, travel.down() + speed * down, pointer.fine());
      last = pointer;
      action.accept(travel);
    }
  }
}

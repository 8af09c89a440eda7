package org.panlens.ui.control;

import java.util.function.Consumer;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Gesture;

/** A drag that is one gesture. With Shift it slows, from where it has got to. */
final class EditDrag implements Drag {
  private static final double FINE_SPEED = 0.1;

  /** A hand wobbles as it clicks. Nothing changes until the pointer has gone this far. */
  private static final double WOBBLE = 2;

  /**
   * How far the pointer has gone since the press, in logical pixels, slowed where Shift was down.
   */
  record Travel(double across, double down, boolean fine) {}

  private final Gesture gesture;
  private final Consumer<Travel> action;
  private Pointer last;
  private Travel travel = new Travel(0, 0, false);
  private boolean started;

  EditDrag(Gesture gesture, Pointer start, Consumer<Travel> action) {
    this.gesture = gesture;
    this.action = action;
    this.last = start;
  }

  @Override
  public void move(Pointer pointer) {
    double across = pointer.x() - last.x();
    double down = pointer.y() - last.y();
    started |= Math.hypot(across, down) > WOBBLE;
    if (started) {
      double speed = pointer.fine() ? FINE_SPEED : 1;
      travel =
          new Travel(
              travel.across() + speed * across, travel.down() + speed * down, pointer.fine());
      last = pointer;
      action.accept(travel);
    }
  }

  @Override
  public void release(Pointer pointer) {
    gesture.end();
  }
}

package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Transport;

/** The file from start to end, with the playhead on it and the time beside it. */
public record Timeline(Box box, Transport transport) implements Control {
  private static final double CLOCK_WIDTH = 112;

  /** The part that stands for the file, to the right of the clock. */
  public Box track() {
    return Box.between(box.x() + CLOCK_WIDTH, box.y() + 3, box.right() - 2, box.bottom() - 3);
  }

  @Override
  public boolean contains(Pointer pointer) {
    return track().contains(pointer.x(), pointer.y());
  }

  @Override
  public String id() {
    return "timeline";
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public String help() {
    return "Click to play from there, or use ← and →. Drag with Shift to set a loop.";
  }

  @Override
  public Drag press(Pointer pointer) {
    if (pointer.fine()) {
      return Drag.onMove(now -> transport.loopBetween(seconds(pointer), seconds(now)));
    }
    Drag drag = Drag.onMove(now -> transport.seek(seconds(now)));
    drag.move(pointer);
    return drag;
  }

  public double x(double seconds) {
    return track().x() + track().width() * seconds / transport.seconds();
  }

  private double seconds(Pointer pointer) {
    return transport.seconds()
        * Math.max(0, Math.min(1, (pointer.x() - track().x()) / track().width()));
  }
}

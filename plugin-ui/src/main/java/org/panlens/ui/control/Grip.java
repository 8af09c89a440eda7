package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Viewport;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Session;

/** The corner by which an embedded editor is resized. */
public record Grip(Session session, Viewport viewport) implements Control {
  private static final double SIZE = 16;

  @Override
  public String id() {
    return "grip";
  }

  @Override
  public Box box() {
    return new Box(viewport.width() - SIZE, viewport.height() - SIZE, SIZE, SIZE);
  }

  @Override
  public String help() {
    return "Drag to resize the window.";
  }

  @Override
  public Cursor cursor() {
    return Cursor.DIAGONAL;
  }

  @Override
  public Drag press(Pointer pointer) {
    // In physical pixels, because a small window changes the scale as it is dragged.
    double toRight = (viewport.width() - pointer.x()) * viewport.scale();
    double toBottom = (viewport.height() - pointer.y()) * viewport.scale();
    return Drag.onMove(
        now ->
            session.requestSize(
                (int) Math.max(1, Math.round(now.x() * now.scale() + toRight)),
                (int) Math.max(1, Math.round(now.y() * now.scale() + toBottom))));
  }
}

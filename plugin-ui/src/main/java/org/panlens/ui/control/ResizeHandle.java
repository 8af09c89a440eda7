package org.panlens.ui.control;

import org.panlens.link.EditorHost;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.draw.Viewport;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;

/** The corner by which an embedded editor is resized. */
public record ResizeHandle(EditorHost host, Viewport viewport) implements Control {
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
            host.requestSize(
                (int) Math.max(1, Math.round(now.x() * now.scale() + toRight)),
                (int) Math.max(1, Math.round(now.y() * now.scale() + toBottom))));
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    double right = box().right() - 3;
    double bottom = box().bottom() - 3;
    int colour = input.isOn(this) ? Theme.TEXT : Theme.FAINT;
    for (int size = 4; size <= 8; size += 4) {
      canvas.line(1.2, colour, right - size, bottom, right, bottom - size);
    }
  }
}

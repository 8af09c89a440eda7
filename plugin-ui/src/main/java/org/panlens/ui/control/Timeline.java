package org.panlens.ui.control;

import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Transport;

/** The file from start to end, with the playhead on it. */
public record Timeline(Box box, Transport transport) implements Control {

  @Override
  public String id() {
    return "timeline";
  }

  @Override
  public String help() {
    return "Click or drag to play from there.";
  }

  @Override
  public Drag press(Pointer pointer) {
    Drag drag =
        Drag.onMove(
            now -> {
              double share = Math.max(0, Math.min(1, (now.x() - box.x()) / box.width()));
              transport.seek(share * transport.seconds());
            });
    drag.move(pointer);
    return drag;
  }
}

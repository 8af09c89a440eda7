package org.panlens.ui.layout;

import org.panlens.link.EditorHost;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.CorrelationMeter;
import org.panlens.ui.control.Drawing;
import org.panlens.ui.control.Meter;
import org.panlens.ui.control.Scene;
import org.panlens.ui.display.Meters;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.EditorModel;

/** The meters beside the display, and under them the ways to listen. */
final class MeterColumn {
  private static final double FOOT = 98;
  private static final double UNITS = 30;

  private MeterColumn() {}

  static void add(Scene out, EditorModel model, Box box) {

    Meters meters = model.monitor().meters();
    Box room =
        Box.between(box.x(), box.y() + 8, box.right() - EditorLayout.MARGIN, box.bottom() - FOOT);
    RowLayout line = new RowLayout(room, room.height());
    double width = (room.width() - UNITS) / 2;
    out.add(new Meter("In", line.left(width, 0), meters.input(), meters));
    out.add(new Meter("Out", line.right(width, 0), meters.output(), meters));
    out.add(new Drawing(line.rest(), Meter::paintScale));

    out.add(new CorrelationMeter(new Box(room.x(), room.bottom() + 6, room.width(), 26), meters));
    out.add(
            new Button(
                "mono",
                new Box(room.x(), room.bottom() + 40, room.width(), 24),
                model.listening()::toggleMono))
        .label("Mono")
        .colour(Theme.WARNING)
        .lit(model.listening().mono())
        .help(
            "Hear the sum of the channels, to check what a mono system plays. It is never exported.");
    RowLayout foot = new RowLayout(new Box(room.x(), room.bottom() + 68, room.width(), 24), 24);
    out.add(listen(model, "change", foot.left(58, 4), EditorHost.Listening.CHANGE))
        .label("Change")
        .help("Hear the change alone: the output minus the input (D). It is never exported.");
    out.add(listen(model, "match", foot.rest(), EditorHost.Listening.INPUT))
        .label("Match")
        .help("Bypass at the output's loudness, for a fair listening (B). It is never exported.");
  }

  private static Button listen(EditorModel model, String id, Box box, EditorHost.Listening what) {
    return new Button(id, box, () -> model.listening().toggle(what))
        .colour(Theme.WARNING)
        .lit(model.listening().heard() == what);
  }
}

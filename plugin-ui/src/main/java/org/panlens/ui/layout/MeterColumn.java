package org.panlens.ui.layout;

import org.panlens.link.EditorHost;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Drawing;
import org.panlens.ui.control.Meter;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Scene;
import org.panlens.ui.display.Meters;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.EditorModel;

/** The meters beside the display, and under them the two ways to compare. */
final class MeterColumn {
  private static final double FOOT = 40;
  private static final double UNITS = 30;

  private MeterColumn() {}

  static void add(Scene out, EditorModel model, Box box) {
    out.add(new Panel(box, Panel.Style.WELL));
    Meters meters = model.monitor().meters();
    Box room =
        Box.between(box.x(), box.y() + 8, box.right() - EditorLayout.MARGIN, box.bottom() - FOOT);
    RowLayout line = new RowLayout(room, room.height());
    double width = (room.width() - UNITS) / 2;
    out.add(new Meter("In", line.left(width, 0), meters.input(), meters));
    out.add(new Meter("Out", line.right(width, 0), meters.output(), meters));
    out.add(new Drawing(line.rest(), Meter::paintScale));

    RowLayout foot = new RowLayout(new Box(room.x(), room.bottom(), room.width(), FOOT - 4), 24);
    out.add(listen(model, "change", foot.left(58, 4), EditorHost.Listening.CHANGE))
        .label("Change")
        .help("Hear the change alone: the output minus the input (D). It is never exported.");
    out.add(listen(model, "match", foot.rest(), EditorHost.Listening.INPUT))
        .label("Match")
        .help("Bypass at the output's loudness, for a fair comparison (B). It is never exported.");
  }

  private static Button listen(EditorModel model, String id, Box box, EditorHost.Listening what) {
    return new Button(id, box, () -> model.comparison().toggle(what))
        .colour(Theme.WARNING)
        .lit(model.comparison().heard() == what);
  }
}

package org.panlens.ui.layout;

import java.util.Optional;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Notice;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Scene;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.SideFileChoice;
import org.panlens.ui.model.TimeText;

/** The controls of the Informed method: the side file and the song's start. */
final class SideFileBar {
  private SideFileBar() {}

  static void add(Scene out, EditorModel model, Box box) {
    out.add(new Panel(box, Panel.Style.RAISED));
    RowLayout line = new RowLayout(box.inset(14, 0), 26);
    file(out, model, line);

    start(out, model, line);
    out.add(new Notice("side.status", line.rest(), model.side().status()));
  }

  private static void file(Scene out, EditorModel model, RowLayout line) {
    SideFileChoice side = model.side();
    out.add(new Button("side.choose", line.left(168, 2), () -> model.open(side.browser())))
        .icon(Icon.FOLDER)
        .label(side.chosen() ? side.fileName() : "Choose a side file…")
        .help("The file that panlens pack --side wrote for this mix.");
    out.add(new Button("side.clear", line.left(24, 10), side::clear))
        .style(Button.Style.FLAT)
        .icon(Icon.CLOSE)
        .enabled(side.chosen())
        .help("Stop using the side file.");
  }

  private static void start(Scene out, EditorModel model, RowLayout line) {
    SideFileChoice side = model.side();
    out.add(Label.caption(line.left(72, 2), "Song starts"));
    Box time = line.left(82, 4);
    out.add(new Panel(time, Panel.Style.SUNKEN));
    out.add(
        new Readout(
            model,
            "side.offset",
            time,
            TimeText.format(side.offset(), 3),
            true,
            Optional.empty(),
            typed -> side.setOffset(TimeText.parse(typed))));
    out.add(new Button("side.here", line.left(46, 18), side::startAtPlayhead))
        .label("Here")
        .enabled(side.hasPlayhead())
        .help("The song starts where the host's playhead is now.");
  }
}

package org.panlens.ui.layout;

import java.util.List;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Icon;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Timeline;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.FileBrowser;
import org.panlens.ui.model.Session;
import org.panlens.ui.model.Transport;

/** The player's controls, outside a host. */
final class TransportBar {
  private TransportBar() {}

  static void add(List<Element> out, Session session, Transport transport, Box box) {
    out.add(new Panel(box, Panel.Style.RAISED));
    Line line = new Line(box.inset(14, 0), Layout.BUTTON);
    out.add(
        new Button("rewind", line.left(34, 4), () -> transport.seek(0))
            .icon(Icon.REWIND)
            .help("Back to the start."));
    out.add(
        new Button("play", line.left(34, 12), () -> transport.setPlaying(!transport.playing()))
            .icon(transport.playing() ? Icon.PAUSE : Icon.PLAY)
            .help("Play or pause (Space). The file loops."));

    out.add(
        new Button("export", line.right(76, 16), () -> session.open(exporter(transport)))
            .label("Export…")
            .help("Write the whole file with these settings."));
    out.add(new Timeline(line.rest().inset(0, -3), transport));
  }

  private static FileBrowser exporter(Transport transport) {
    return FileBrowser.toSave("Export", transport.suggestedExport(), transport::export);
  }
}

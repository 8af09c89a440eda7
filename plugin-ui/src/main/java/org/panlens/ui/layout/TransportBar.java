package org.panlens.ui.layout;

import java.util.function.Consumer;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.Timeline;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Standalone;
import org.panlens.ui.model.TimeSpan;
import org.panlens.ui.model.Transport;
import org.panlens.ui.model.ValueEntry;

/** The player's controls, outside a host. */
final class TransportBar {
  private TransportBar() {}

  static void add(Scene out, EditorModel model, Standalone standalone, Box box) {
    out.add(new Panel(box, Panel.Style.RAISED));
    RowLayout line = new RowLayout(box.inset(14, 0), EditorLayout.BUTTON);
    out.add(new Button("open", line.left(66, 12), standalone::browse))
        .label("Open…")
        .help("Open a file (Ctrl+O), or drop one on the window. The settings stay.");
    standalone
        .player()
        .transport()
        .ifPresentOrElse(
            transport -> file(out, model, standalone, transport, line),
            () -> out.add(Label.caption(line.rest(), "Open a file, or drop one on this window")));
  }

  private static void file(
      Scene out, EditorModel model, Standalone standalone, Transport transport, RowLayout line) {
    out.add(new Button("rewind", line.left(34, 4), transport::rewind))
        .icon(Icon.REWIND)
        .help("Back to the start (Home).");
    out.add(new Button("play", line.left(34, 4), transport::playOrPause))
        .icon(transport.playing() ? Icon.PAUSE : Icon.PLAY)
        .help("Play or pause (Space).");
    out.add(new Button("loop", line.left(50, 12), transport::toggleLoop))
        .label("Loop")
        .lit(transport.loop().isPresent())
        .help(
            "Repeat a stretch rather than the whole file (L). I and O set its ends at the playhead.");
    out.add(new Button("export", line.right(76, 6), standalone::export))
        .label("Export…")
        .help("Write the whole file with these settings (Ctrl+E).");
    int count = transport.ranges().size();
    String written = TimeSpan.format(transport.ranges());
    Consumer<String> accept =
        typed -> transport.setRanges(TimeSpan.parse(typed, transport.seconds()));
    out.add(
            new Button(
                "ranges",
                line.right(84, 14),
                () -> model.open(new ValueEntry("timeline", written, accept))))
        .label(count == 0 ? "Whole file" : count == 1 ? "1 range" : count + " ranges")
        .colour(Theme.WARNING)
        .lit(count > 0)
        .help(
            "Where the settings act. Drag on the waveform, or click here and type 0:45-1:10,2:05-2:30. Empty is the whole file.");
    out.add(new Timeline(line.rest().inset(0, -3), transport));
  }
}

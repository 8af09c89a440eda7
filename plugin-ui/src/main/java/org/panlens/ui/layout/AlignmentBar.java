package org.panlens.ui.layout;

import java.util.List;
import java.util.Optional;
import org.panlens.internal.align.Misalignment;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Notice;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Scene;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Alignment;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;

/** The controls for channels that are out of line. */
final class AlignmentBar {
  private static final List<Menu.Choice> POLARITIES =
      List.of(
          new Menu.Choice("Normal", "Neither channel is inverted"),
          new Menu.Choice("Right inverted", "Turns the right channel back"),
          new Menu.Choice("Left inverted", "Turns the left channel back"));

  private AlignmentBar() {}

  static void add(Scene out, EditorModel model, Box box) {
    Edits edits = model.edits();
    out.add(new Panel(box, Panel.Style.RAISED));
    Box room = box.inset(14, 0);
    RowLayout line = new RowLayout(new Box(room.x(), room.y(), room.width(), EditorLayout.BAR), 26);

    out.add(Label.caption(line.left(128, 2), "Right channel late by"));
    Box delay = line.left(86, 18);
    out.add(new Panel(delay, Panel.Style.SUNKEN));
    out.add(Readout.of(model, Parameters.ALIGN_DELAY, delay, true));

    out.add(Label.caption(line.left(50, 2), "Polarity"));
    out.add(Button.menu(model, Parameters.ALIGN_POLARITY, POLARITIES, line.left(124, 18)));
    out.add(Button.toggle(edits, Parameters.ALIGN_KEEP, line.left(112, 18)))
        .label("Keep in output")
        .help(
            "On, the output is lined up. Off, only the zones get it so, and the mix keeps its fault.");
    Alignment alignment = model.alignment();
    Optional<Misalignment> fault = alignment.fault();
    if (fault.isPresent()) {
      out.add(new Button("align.correct", line.left(70, 0), () -> alignment.mend(fault.get())))
          .label("Line up")
          .lit(true)
          .help(
              "Set the delay and the polarity to what has been heard, and keep that in the output.");
    }
    Box verdict = new Box(room.x(), room.y() + EditorLayout.BAR - 4, room.width(), 20);
    out.add(
        new Notice("align.status", verdict, alignment.verdict(model.host().status().sampleRate())));
  }
}

package org.panlens.ui.layout;

import java.util.List;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Readout;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.Session;

/** The controls for channels that are out of line. */
final class AlignmentBar {
  private static final List<Menu.Item> POLARITIES =
      List.of(
          new Menu.Item("Normal", "Neither channel is inverted"),
          new Menu.Item("Right inverted", "Turns the right channel back"),
          new Menu.Item("Left inverted", "Turns the left channel back"));

  private AlignmentBar() {}

  static void add(List<Element> out, Session session, Box box) {
    Edits edits = session.edits();
    out.add(new Panel(box, Panel.Style.RAISED));
    Line line = new Line(box.inset(14, 0), 26);

    out.add(Label.caption(line.left(128, 2), "Right channel late by"));
    Box delay = line.left(86, 18);
    out.add(new Panel(delay, Panel.Style.SUNKEN));
    out.add(Readout.of(session, Parameters.ALIGN_DELAY, delay, true));

    Menu menu = new Menu(Parameters.ALIGN_POLARITY.id(), Parameters.ALIGN_POLARITY, POLARITIES);
    out.add(Label.caption(line.left(50, 2), "Polarity"));
    out.add(
        new Button(menu.controlId(), line.left(124, 18), () -> session.open(menu))
            .style(Button.Style.MENU)
            .label(POLARITIES.get((int) edits.get(Parameters.ALIGN_POLARITY)).name())
            .help(Parameters.ALIGN_POLARITY.help()));
    out.add(
        Button.toggle(edits, Parameters.ALIGN_KEEP, line.left(112, 18)).label("Keep in output"));
  }
}

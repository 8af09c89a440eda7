package org.panlens.ui.layout;

import java.util.List;
import org.panlens.internal.align.Skew;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Notice;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.Readout;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Menu;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Session;

/** The controls for channels that are out of line. */
final class AlignmentBar {
  private static final List<Menu.Choice> POLARITIES =
      List.of(
          new Menu.Choice("Normal", "Neither channel is inverted"),
          new Menu.Choice("Right inverted", "Turns the right channel back"),
          new Menu.Choice("Left inverted", "Turns the left channel back"));

  private AlignmentBar() {}

  static void add(List<Element> out, Session session, Box box) {
    Edits edits = session.edits();
    out.add(new Panel(box, Panel.Style.RAISED));
    Line line = new Line(box.inset(14, 0), 26);

    out.add(Label.caption(line.left(128, 2), "Right channel late by"));
    Box delay = line.left(86, 18);
    out.add(new Panel(delay, Panel.Style.SUNKEN));
    out.add(Readout.of(session, Parameters.ALIGN_DELAY, delay, true));

    out.add(Label.caption(line.left(50, 2), "Polarity"));
    out.add(Button.menu(session, Parameters.ALIGN_POLARITY, POLARITIES, line.left(124, 18)));
    out.add(
        Button.toggle(edits, Parameters.ALIGN_KEEP, line.left(112, 18)).label("Keep in output"));
    session
        .uncorrectedSkew()
        .ifPresent(
            skew ->
                out.add(
                    new Button("align.correct", line.right(70, 8), () -> session.correct(skew))
                        .label("Line up")
                        .lit(true)
                        .help("Set the delay and the polarity to what has been heard.")));
    Skew heard = session.monitor().skew();
    Message verdict =
        heard.equals(Skew.NONE)
            ? Message.plain("No fault has been heard in the input")
            : new Message(
                Message.sentence(heard.describe(session.sampleRate())),
                session.uncorrectedSkew().isPresent() ? Message.Tone.WARNING : Message.Tone.GOOD);
    out.add(new Notice("align.status", line.rest(), verdict));
  }
}

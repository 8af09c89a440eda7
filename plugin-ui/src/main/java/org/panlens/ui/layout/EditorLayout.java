package org.panlens.ui.layout;

import java.util.ArrayList;
import java.util.List;
import org.panlens.param.Method;
import org.panlens.ui.control.Grip;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.StatusBar;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Viewport;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.Session;
import org.panlens.ui.model.StatusMessages;

/** Lays out the whole editor: bands from the top and the bottom, and the display between them. */
public final class EditorLayout {
  static final double MARGIN = 12;
  static final double BUTTON = 28;
  static final double BAR = 44;

  private static final double HEADER = 48;
  private static final double STATUS = 42;
  private static final double TRANSPORT = 46;
  private static final double DECK = 112;
  private static final double FILTERS = 132;
  private static final double ALIGNMENT = 66;
  private static final double METERS = 124;
  private static final double GAP = 8;

  private final Scene out;
  private final double width;
  private double floor;

  private EditorLayout(Viewport viewport) {
    out = new Scene(new ArrayList<>(), viewport.scale());
    width = viewport.width();
    floor = viewport.height() - STATUS;
  }

  public static Scene of(Session session, Viewport viewport) {
    return new EditorLayout(viewport).scene(session, viewport);
  }

  private Scene scene(Session session, Viewport viewport) {
    Box status = new Box(MARGIN + 4, floor, width - 2 * MARGIN - 14, STATUS);
    HeaderBar.add(out, session, new Box(MARGIN, 0, width - 2 * MARGIN, HEADER));
    session.standalone().ifPresent(alone -> TransportBar.add(out, alone, band(TRANSPORT)));
    ZonePanel.add(out, session, band(DECK));
    switch (session.drawer()) {
      case FILTERS -> FilterPanel.add(out, session, band(FILTERS));
      case ALIGNMENT -> AlignmentBar.add(out, session, band(ALIGNMENT));
      case NONE -> {}
    }
    if (session.edits().settings().method() == Method.INFORMED) {
      SideFileBar.add(out, session, band(BAR));
    }
    PlotLayout.add(out, session, Box.between(0, HEADER, width - METERS, floor));
    MeterColumn.add(out, session, Box.between(width - METERS, HEADER, width, floor));
    if (session.embedded()) {
      out.add(new Grip(session.host(), viewport));
    }
    Box window = new Box(0, 0, width, viewport.height());
    session.popup().ifPresent(popup -> Popups.add(out, session, popup, window));
    out.add(new StatusBar(status, session.notice(), states(session)));
    return out;
  }

  /** Takes a band off the bottom of the room that is left. */
  private Box band(double height) {
    floor -= height + GAP;
    return new Box(MARGIN, floor + GAP, width - 2 * MARGIN, height);
  }

  private static List<Message> states(Session session) {
    List<Message> states = new ArrayList<>();
    if (session.standalone().isEmpty() || session.transport().isPresent()) {
      states.add(session.engineStatus());
    }
    session.standalone().map(alone -> alone.player().messages()).ifPresent(states::addAll);
    StatusMessages.input(session.monitor().image(), session.edits().settings())
        .ifPresent(states::add);
    StatusMessages.alignment(session.edits().settings()).ifPresent(states::add);
    return states;
  }
}

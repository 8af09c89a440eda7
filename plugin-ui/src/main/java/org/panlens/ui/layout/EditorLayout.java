package org.panlens.ui.layout;

import java.util.ArrayList;
import java.util.List;
import org.panlens.param.Method;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.ResizeHandle;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.StatusBar;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Viewport;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.StatusMessages;

/**
 * Lays out the whole editor: bands from the top and the bottom, and between them the faders, the
 * display and the meters.
 */
public final class EditorLayout {
  static final double MARGIN = 12;
  static final double BUTTON = 28;
  static final double BAR = 44;

  private static final double HEADER = 48;
  private static final double STATUS = 42;
  private static final double TRANSPORT = 46;
  private static final double ZONES = 148;
  private static final double STEMS = 272;
  private static final double FOLDED_ZONES = 46;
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

  public static Scene of(EditorModel model, Viewport viewport) {
    return new EditorLayout(viewport).scene(model, viewport);
  }

  private Scene scene(EditorModel model, Viewport viewport) {
    Box status = new Box(MARGIN + 4, floor, width - 2 * MARGIN - 14, STATUS);
    HeaderBar.add(out, model, new Box(MARGIN, 0, width - 2 * MARGIN, HEADER));
    model.standalone().ifPresent(alone -> TransportBar.add(out, model, alone, band(TRANSPORT)));
    if (model.zones().unfolded()) {
      ZonePanel.add(out, model, band(ZONES));
    } else {
      ZonePanel.addFolded(out, model, band(FOLDED_ZONES));
    }
    switch (model.drawer()) {
      case FILTERS -> FilterPanel.add(out, model, band(FILTERS));
      case ALIGNMENT -> AlignmentBar.add(out, model, band(ALIGNMENT));
      case NONE -> {}
    }
    if (model.edits().settings().method() == Method.INFORMED) {
      SideFileBar.add(out, model, band(BAR));
    }
    StemPanel.add(out, model, new Box(MARGIN, HEADER, STEMS, floor - HEADER));
    Box display = Box.between(MARGIN + STEMS + GAP, HEADER, width - MARGIN, floor);
    out.add(new Panel(display, Panel.Style.SUNKEN));
    double split = display.right() - METERS;
    PlotLayout.add(out, model, Box.between(display.x() + 1, HEADER + 4, split, floor - 4));
    MeterColumn.add(out, model, Box.between(split, HEADER, display.right(), floor - 4));
    if (model.embedded()) {
      out.add(new ResizeHandle(model.host(), viewport));
    }
    Box window = new Box(0, 0, width, viewport.height());
    model.popup().ifPresent(popup -> Popups.add(out, model, popup, window));
    out.add(new StatusBar(status, model.notice(), states(model)));
    return out;
  }

  /** Takes a band off the bottom of the room that is left. */
  private Box band(double height) {
    floor -= height + GAP;
    return new Box(MARGIN, floor + GAP, width - 2 * MARGIN, height);
  }

  private static List<Message> states(EditorModel model) {
    List<Message> states = new ArrayList<>();
    if (model.standalone().isEmpty() || model.transport().isPresent()) {
      states.add(model.engineStatus());
    }
    model.standalone().map(alone -> alone.player().messages()).ifPresent(states::addAll);
    StatusMessages.input(
            model.monitor().image(), model.edits().settings(), model.zones().unfolded())
        .ifPresent(states::add);
    model
        .transport()
        .flatMap(file -> StatusMessages.ranges(file.ranges(), model.edits().settings()))
        .ifPresent(states::add);
    StatusMessages.network(model.monitor().stems().problem()).ifPresent(states::add);
    StatusMessages.alignment(model.edits().settings()).ifPresent(states::add);
    return states;
  }
}

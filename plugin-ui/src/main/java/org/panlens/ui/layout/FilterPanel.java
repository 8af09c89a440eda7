package org.panlens.ui.layout;

import org.panlens.internal.filter.Measure;
import org.panlens.param.Parameters;
import org.panlens.param.RangeParameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Panel;
import org.panlens.ui.control.RangeGraph;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Scene;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.EditorModel;

/** The selected zone's three filters, side by side. */
final class FilterPanel {
  private static final double GAP = 30;
  private static final double HEAD = 38;

  private FilterPanel() {}

  static void add(Scene out, EditorModel model, Box box) {
    out.add(new Panel(box, Panel.Style.RAISED));
    RowLayout line = new RowLayout(box.inset(18, 0), box.height());
    int count = Measure.values().length;
    double width = (line.rest().width() - (count - 1) * GAP) / count;
    for (Measure measure : Measure.values()) {
      filter(out, model, measure, line.left(width, GAP));
    }
  }

  private static void filter(Scene out, EditorModel model, Measure measure, Box box) {
    int zone = model.zones().selected();
    RangeParameters range = measure.rangeIn(Parameters.zone(zone));
    boolean active = model.edits().settings().isActive(range.low());
    RowLayout head = new RowLayout(new Box(box.x(), box.y(), box.width(), HEAD), 22);
    out.add(Button.toggle(model.edits(), range.invert(), head.right(54, 6)))
        .label("Invert")
        .colour(Theme.zone(zone))
        .help("Take what lies outside this range instead.");
    out.add(Readout.of(model, range.high(), head.right(54, 0), active));
    out.add(new Label(head.right(14, 0), "to", Font.SMALL, Align.CENTRE, Theme.FAINT));
    out.add(Readout.of(model, range.low(), head.right(54, 0), active));
    String title =
        switch (measure) {
          case PHASE -> "Dry to roomy";
          case LEVEL -> "Faint to loud";
          case VARIANCE -> "Steady to sudden";
        };
    out.add(Label.caption(head.rest(), title));
    Box graph = Box.between(box.x(), box.y() + HEAD, box.right(), box.bottom() - 22);
    out.add(new RangeGraph(model, measure, range, graph, Theme.zone(zone), active));
  }
}

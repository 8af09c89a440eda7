package org.panlens.ui.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.internal.analysis.PannedSource;
import org.panlens.param.Parameters;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.MoveHandle;
import org.panlens.ui.control.OverlapHatch;
import org.panlens.ui.control.PlotArea;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.SourceMark;
import org.panlens.ui.control.VoiceMark;
import org.panlens.ui.control.ZoneBadge;
import org.panlens.ui.control.ZoneBody;
import org.panlens.ui.control.ZoneEdge;
import org.panlens.ui.display.Chart;
import org.panlens.ui.display.Monitor;
import org.panlens.ui.display.View;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Icon;
import org.panlens.ui.model.Drawer;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Message;
import org.panlens.ui.model.ZoneShape;

/** The display: its toolbar, the plot, the sources' marks and the zones. */
final class PlotLayout {
  private static final double TOOLBAR = 36;
  private static final double LEGEND = 18;

  private PlotLayout() {}

  static void add(Scene out, EditorModel model, Box box) {
    Chart chart =
        new Chart(Box.between(box.x(), box.y() + TOOLBAR, box.right(), box.bottom() - LEGEND));
    PlotArea plot = new PlotArea(model, box, chart);
    out.add(plot);
    Box field = chart.axes().box();
    toolbar(out, model, new Box(field.x(), box.y(), field.width(), TOOLBAR));
    for (Chart.Mark mark : chart.marks(model.monitor().sources())) {
      out.add(new SourceMark(model.zones(), mark));
    }
    if (model.zones().unfolded()) {
      zones(out, plot);
    }
    Optional<PannedSource> voice = model.monitor().voice();
    if (voice.isPresent()) {
      double position = plot.settled(voice.get().position());
      Box place = Box.around(chart.axes().x(position), chart.profile().bottom() - 11, 44, 16);
      out.add(new VoiceMark(model.zones(), place, position));
    }
    Banners.add(out, model, field);
  }

  private static void zones(Scene out, PlotArea plot) {
    EditorModel model = plot.model();
    List<ZoneShape> shapes =
        IntStream.range(0, Parameters.ZONES)
            .filter(model.zones()::isShown)
            .mapToObj(zone -> ZoneShape.of(zone, model))
            .toList();
    ZonePlacement placement = new ZonePlacement(plot.chart().axes(), shapes);
    List<ZoneBody> bodies =
        shapes.stream().map(shape -> new ZoneBody(plot, shape, placement.outline(shape))).toList();

    // A zone that lies within another goes in front, or it could never be reached.
    Comparator<ZoneBody> bySize = Comparator.comparingDouble(body -> -placement.area(body.shape()));
    for (ZoneBody body :
        bodies.stream().sorted(bySize.thenComparing(ZoneBody::selected)).toList()) {
      out.add(body);
      if (!body.selected()) {
        edges(out, body);
      }
    }
    for (ZoneBody body : bodies.stream().filter(ZoneBody::selected).toList()) {
      bodies.stream()
          .filter(other -> body.shape().sharesWith(other.shape()))
          .forEach(other -> out.add(new OverlapHatch(body.box().within(other.box()))));
      edges(out, body);
    }
    bodies.stream()
        .filter(body -> body.selected() || body.shape().destination() != body.shape().centre())
        .forEach(body -> out.add(new MoveHandle(body, placement.handle(body.shape()))));
    for (ZoneBody body : bodies) {
      ZoneShape shape = body.shape();
      String partners = partners(shape, shapes);
      String words = shape.summary() + (partners.isEmpty() ? "" : " · shares with " + partners);
      out.add(new ZoneBadge(body, placement.badge(shape, words), words, !partners.isEmpty()));
    }
  }

  private static void edges(Scene out, ZoneBody body) {
    Stream.of(ZoneEdge.Side.values())
        .filter(side -> body.shape().byPosition() || !side.upright())
        .forEach(side -> out.add(new ZoneEdge(body, side)));
  }

  /** The numbers of the zones that one shares with. A pending one takes nothing yet. */
  private static String partners(ZoneShape shape, List<ZoneShape> shapes) {
    return shapes.stream()
        .filter(other -> !other.pending() && shape.sharesWith(other))
        .map(other -> Integer.toString(other.index() + 1))
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static void toolbar(Scene out, EditorModel model, Box box) {
    Monitor monitor = model.monitor();
    RowLayout line = new RowLayout(box, 22);

    out.add(new Button("align", line.right(56, 2), () -> model.toggle(Drawer.ALIGNMENT)))
        .style(Button.Style.FLAT)
        .label(model.alignment().isSet() ? "Align •" : "Align")
        .lit(model.drawer() == Drawer.ALIGNMENT)
        .help("Line up a late or inverted channel. A dot means that this is set.");
    out.add(new Button("freeze", line.right(74, 10), monitor::toggleFrozen))
        .style(Button.Style.FLAT)
        .icon(Icon.FREEZE)
        .label("Freeze")
        .lit(monitor.frozen())
        .help("Hold the display still (F). The sound goes on.");
    for (View view : View.values()) {
      String name = view.name().toLowerCase(Locale.ROOT);
      Box place = line.left(view == View.OUTPUT ? 60 : 49, 2);
      out.add(
              Button.option(
                  "view." + name, place, Message.sentence(name), () -> monitor.show(view)))
          .lit(monitor.view() == view)
          .help(
              switch (view) {
                case INPUT -> "Show the input.";
                case OUTPUT -> "Show the output alone, in one colour.";
                case BOTH -> "Show the output against the input.";
                case SONG ->
                    "Show all the input so far, as in a pause. Click again to start afresh.";
              });
    }
  }
}

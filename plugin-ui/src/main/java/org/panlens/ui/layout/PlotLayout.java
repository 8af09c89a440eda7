package org.panlens.ui.layout;

import java.util.ArrayList;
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
import org.panlens.ui.display.Axes;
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
  private static final double BADGE_HEIGHT = 20;

  /** A badge is as wide as its number, and about this much for each character after it. */
  private static final double CHARACTER_WIDTH = 6.1;

  private PlotLayout() {}

  static void add(Scene out, EditorModel model, Box box) {
    Chart chart = new Chart(Box.between(box.x(), box.y() + TOOLBAR, box.right(), box.bottom()));
    PlotArea plot = new PlotArea(model, box, chart);
    out.add(plot);
    Box field = chart.axes().box();
    toolbar(out, model, new Box(field.x(), box.y(), field.width(), TOOLBAR));
    for (Chart.Mark mark : chart.marks(model.monitor().sources())) {
      out.add(new SourceMark(model.zones(), mark));
    }
    List<ZoneBody> bodies = bodies(plot);
    // A zone that lies within another goes in front, or it could never be reached.
    bodies.sort(Comparator.comparingDouble(body -> -body.box().width() * body.box().height()));
    for (ZoneBody body : bodies) {
      out.add(body);
      Stream.of(ZoneEdge.Side.values())
          .filter(side -> body.shape().byPosition() || !side.upright())
          .forEach(side -> out.add(new ZoneEdge(body, side)));
    }
    overlaps(out, bodies);
    Optional<PannedSource> voice = model.monitor().voice();
    if (voice.isPresent()) {
      double position = plot.settled(voice.get().position());
      Box place = Box.around(chart.axes().x(position), chart.profile().bottom() - 18, 46, 18);
      out.add(new VoiceMark(model.zones(), place, position));
    }
    List<ZoneShape> shapes = bodies.stream().map(ZoneBody::shape).toList();
    for (ZoneBody body : bodies) {
      boolean shares = !partners(body.shape(), shapes).isEmpty();
      out.add(new ZoneBadge(body, words(body.shape(), shapes), shares));
    }
    bodies.forEach(body -> out.add(new MoveHandle(body)));
    Banners.add(out, model, field);
  }

  private static void overlaps(Scene out, List<ZoneBody> bodies) {
    for (int one = 0; one < bodies.size(); one++) {
      for (ZoneBody other : bodies.subList(0, one)) {
        if (bodies.get(one).shape().sharesWith(other.shape())) {
          out.add(new OverlapHatch(bodies.get(one).box().within(other.box())));
        }
      }
    }
  }

  /** The numbers of the zones that one shares with. A pending takes nothing yet. */
  private static String partners(ZoneShape shape, List<ZoneShape> shapes) {
    return shapes.stream()
        .filter(other -> !other.pending() && shape.sharesWith(other))
        .map(other -> Integer.toString(other.index() + 1))
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static String words(ZoneShape shape, List<ZoneShape> shapes) {
    String partners = partners(shape, shapes);
    return shape.summary() + (partners.isEmpty() ? "" : " · shares with " + partners);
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
    for (View view : List.of(View.SONG, View.BOTH, View.OUTPUT, View.INPUT)) {
      String name = view.name().toLowerCase(Locale.ROOT);
      Box place = line.right(view == View.OUTPUT ? 60 : 49, 2);
      out.add(
              Button.option(
                  "view." + name, place, Message.sentence(name), () -> monitor.show(view)))
          .lit(monitor.view() == view)
          .help(
              switch (view) {
                case INPUT -> "Show the input.";
                case OUTPUT -> "Show the output.";
                case BOTH -> "Show the output against the input.";
                case SONG ->
                    "Show all the input so far, as in a pause. Click again to start afresh.";
              });
    }
  }

  /** The zones on show, with the selected one last. */
  private static List<ZoneBody> bodies(PlotArea plot) {
    EditorModel model = plot.model();
    List<ZoneShape> shapes =
        IntStream.range(0, Parameters.ZONES)
            .filter(model.zones()::isShown)
            .mapToObj(zone -> ZoneShape.of(zone, model))
            .toList();
    List<ZoneBody> bodies = new ArrayList<>();
    for (ZoneShape shape : shapes) {
      bodies.add(
          new ZoneBody(
              plot, shape, badge(plot.chart().axes(), shape, words(shape, shapes), bodies)));
    }
    bodies.sort(Comparator.comparing(ZoneBody::selected));
    return bodies;
  }

  /** A place at the top of a zone, inside the display and under any badge that is in the way. */
  private static Box badge(Axes axes, ZoneShape shape, String words, List<ZoneBody> placed) {
    Box field = axes.box();
    double width = 32 + CHARACTER_WIDTH * Math.min(56, words.length());
    double left = axes.x(shape.centre()) - width / 2;
    double top = ZoneBody.frame(axes, shape, shape.centre()).y() + 8;
    Box badge =
        new Box(
            Math.max(field.x() + 2, Math.min(field.right() - width - 2, left)),
            Math.min(field.bottom() - BADGE_HEIGHT - 2, top),
            width,
            BADGE_HEIGHT);
    for (ZoneBody other : placed) {
      if (badge.overlaps(other.badge())) {
        badge = new Box(badge.x(), other.badge().bottom() + 4, width, BADGE_HEIGHT);
      }
    }
    return badge;
  }
}

package org.panlens.ui.paint;

import java.util.List;
import org.panlens.ui.control.Attention;
import org.panlens.ui.control.Banner;
import org.panlens.ui.control.Button;
import org.panlens.ui.control.Control;
import org.panlens.ui.control.Element;
import org.panlens.ui.control.Knob;
import org.panlens.ui.control.Label;
import org.panlens.ui.control.Meter;
import org.panlens.ui.control.MeterScale;
import org.panlens.ui.control.MoveHandle;
import org.panlens.ui.control.Notice;
import org.panlens.ui.control.Overlap;
import org.panlens.ui.control.Plot;
import org.panlens.ui.control.RangeGraph;
import org.panlens.ui.control.Readout;
import org.panlens.ui.control.Row;
import org.panlens.ui.control.Scene;
import org.panlens.ui.control.SourceMark;
import org.panlens.ui.control.StatusBar;
import org.panlens.ui.control.TextField;
import org.panlens.ui.control.VoiceMark;
import org.panlens.ui.control.ZoneBadge;
import org.panlens.ui.control.ZoneBody;
import org.panlens.ui.control.ZoneEdge;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Theme;

/** Draws a scene, element by element. */
public final class ScenePainter {
  private final ZonePainter zones = new ZonePainter();

  public void paint(Canvas canvas, Scene scene, Attention attention) {
    canvas.clear(Theme.WINDOW);
    paint(canvas, scene.elements(), attention);
  }

  /** Redraws only the boxes that move with the music, over the last picture. */
  public void paintLive(Canvas canvas, Scene scene, Attention attention) {
    for (Element live : scene.elements()) {
      if (live.isLive()) {
        List<Element> there =
            scene.elements().stream().filter(other -> other.box().overlaps(live.box())).toList();
        canvas.clipped(live.box(), () -> paint(canvas, there, attention));
      }
    }
  }

  private void paint(Canvas canvas, List<Element> elements, Attention attention) {
    for (Element element : elements) {
      boolean hot = element instanceof Control control && attention.isOn(control);
      if (!paintDisplay(canvas, element, attention, hot)) {
        paintControl(canvas, element, attention, hot);
      }
      if (element instanceof Control control && attention.hasFocus(control)) {
        canvas.outline(control.box(), 5, 1.5, Theme.TEXT);
      }
    }
  }

  private boolean paintDisplay(Canvas canvas, Element element, Attention attention, boolean hot) {
    if (element instanceof Plot plot) {
      PlotPainter.paint(canvas, plot, attention);
    } else if (element instanceof SourceMark mark) {
      ChartPainter.mark(canvas, mark.mark(), hot ? Theme.TEXT : Theme.MARK);
    } else if (element instanceof VoiceMark mark) {
      PlotPainter.voice(canvas, mark.box(), hot);
    } else if (element instanceof ZoneBody body) {
      zones.body(canvas, body, hot);
    } else if (element instanceof ZoneEdge edge) {
      ZonePainter.edge(canvas, edge, hot);
    } else if (element instanceof ZoneBadge badge) {
      ZonePainter.badge(canvas, badge);
    } else if (element instanceof Overlap overlap) {
      ZonePainter.overlap(canvas, overlap.box());
    } else if (element instanceof Banner banner) {
      StatusPainter.banner(canvas, banner, hot);
    } else if (element instanceof Meter meter) {
      MeterPainter.meter(canvas, meter);
    } else if (element instanceof MeterScale scale) {
      MeterPainter.scale(canvas, scale.box());
    } else if (element instanceof MoveHandle handle) {
      MovePainter.paint(canvas, handle, hot);
    } else {
      return false;
    }
    return true;
  }

  private static void paintControl(
      Canvas canvas, Element element, Attention attention, boolean hot) {
    if (element instanceof Button button) {
      ButtonPainter.paint(canvas, button, hot, hot && attention.held());
    } else if (element instanceof Knob knob) {
      KnobPainter.paint(canvas, knob, hot);
    } else if (element instanceof RangeGraph graph) {
      RangePainter.paint(canvas, graph, hot);
    } else if (element instanceof Label label) {
      canvas.text(label.text(), label.box(), label.font(), label.align(), label.colour());
    } else if (element instanceof Readout readout) {
      TextPainter.readout(canvas, readout, hot);
    } else if (element instanceof TextField field) {
      TextPainter.field(canvas, field);
    } else if (element instanceof Row row) {
      TextPainter.row(canvas, row, hot);
    } else if (element instanceof Notice notice) {
      StatusPainter.message(canvas, notice.box(), notice.message());
    } else if (element instanceof StatusBar bar) {
      StatusPainter.bar(canvas, bar, attention.help());
    } else {
      FurniturePainter.paint(canvas, element, hot);
    }
  }
}
